<script lang="ts">
  import AlarmClock from '@lucide/svelte/icons/alarm-clock';
  import { minute } from '#shared/time/clock';
  import { useFoyer } from '../ui/context';
  import { text } from './text';

  const { live } = useFoyer();
  const next = $derived(
    live.settings.talks
      .filter(({ startsAt }) => startsAt > live.now)
      .sort((a, b) => a.startsAt.localeCompare(b.startsAt))[0],
  );
</script>

{#if next}
  {@const minutes = Math.ceil((Date.parse(next.startsAt) - Date.parse(live.now)) / minute)}
  <p class="row" class:soon={minutes <= 5}>
    <AlarmClock />{text.nextTalk(next.title, live.format.when(next.startsAt, live.now), minutes)}
  </p>
{/if}

<style>
  p {
    padding: 0.6rem 0.9rem;
    font-size: 0.9375rem;
    background: var(--surface);
    border-radius: var(--radius);
    overflow-wrap: anywhere;
  }
  .soon {
    font-weight: 650;
    color: var(--night);
    background: var(--gold);
  }
</style>

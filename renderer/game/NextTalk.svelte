<script lang="ts">
  import AlarmClock from '@lucide/svelte/icons/alarm-clock';
  import { minute } from '#shared/time/clock';
  import { useFoyer } from '../ui/context';
  import { text } from './text';

  const { news } = useFoyer();
  const next = $derived(
    news.settings.talks
      .filter(({ startsAt }) => startsAt > news.now)
      .sort((a, b) => a.startsAt.localeCompare(b.startsAt))[0],
  );
</script>

{#if next}
  {@const minutes = Math.ceil((Date.parse(next.startsAt) - Date.parse(news.now)) / minute)}
  <p class="row" class:soon={minutes <= 5}>
    <AlarmClock />{text.nextTalk(next.title, news.format.when(next.startsAt, news.now), minutes)}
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

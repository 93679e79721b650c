<script lang="ts">
  import AlarmClock from '@lucide/svelte/icons/alarm-clock';
  import { minute } from '#shared/time/clock';
  import { useFoyer } from '../ui/context';
  import { t } from '../ui/messages';

  const { live } = useFoyer();
  const next = $derived(
    live.settings.talks
      .filter(({ startsAt }) => startsAt > live.now)
      .sort((a, b) => a.startsAt.localeCompare(b.startsAt))[0],
  );

  function announce(title: string | null, time: string, minutes: number): string {
    if (minutes > 30)
      return title === null
        ? t('game.nextTalk.untitled', { time })
        : t('game.nextTalk.titled', { title, time });
    return title === null
      ? t('game.nextTalk.untitledSoon', { time, minutes })
      : t('game.nextTalk.titledSoon', { title, time, minutes });
  }
</script>

{#if next}
  {@const minutes = Math.ceil((Date.parse(next.startsAt) - Date.parse(live.now)) / minute)}
  <p class="row" class:soon={minutes <= 5}>
    <AlarmClock />{announce(next.title, live.format.when(next.startsAt, live.now), minutes)}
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

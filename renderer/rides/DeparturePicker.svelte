<!-- Large buttons for a day and a time, for a screen that has no keyboard. -->
<script lang="ts">
  import { daysOfEvent } from '#shared/settings/eventDetails';
  import { daysLater, wallTimeOf } from '#shared/time/eventTime';
  import { useFoyer } from '../ui/context';
  import { formatWeekday, inPageLocale } from '../ui/formats';
  import { t } from '../ui/messages';

  /** As `2026-05-04` and `17:30`, on the venue's clocks. */
  let { day = $bindable(), time = $bindable() }: { day: string; time: string } = $props();
  const { live } = useFoyer();

  const maxDays = 6;
  const twoDigits = (value: number): string => String(value).padStart(2, '0');
  const hours = Array.from({ length: 24 }, (_, hour) => twoDigits(hour));
  const clockFormat = (options: Intl.DateTimeFormatOptions): (() => Intl.DateTimeFormat) =>
    inPageLocale((locale) => new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' }));
  const hourFormat = clockFormat({ hour: 'numeric' });
  const timeFormat = clockFormat({ hour: 'numeric', minute: '2-digit' });
  const onClock = (wall: string): Date => new Date(`2000-01-01T${wall}Z`);

  const now = $derived(wallTimeOf(live.now, live.settings.event.timeZone).slice(0, 16));
  const hour = $derived(time.slice(0, 2));
  /** A ride that was booked at the desk may have any day and minute, and those stay on offer. */
  const [firstDay, firstMinute] = [day, time.slice(3)];
  const minutes = [...new Set(['00', '15', '30', '45', firstMinute])].sort();
  /** Today, the next two days, and the rest of the event with the day after it. */
  const days = $derived.by(() => {
    const today = now.slice(0, 10);
    const ofEvent = daysOfEvent(live.settings.event).flatMap((each) => [each, daysLater(each, 1)]);
    const toCome = [today, daysLater(today, 1), daysLater(today, 2), ...ofEvent];
    const offered = [...new Set(toCome)].filter((each) => each >= today).sort();
    return [
      ...new Set([...offered.slice(0, 3), ...offered.slice(3).slice(3 - maxDays), firstDay]),
    ].sort();
  });
  const isPast = (wall: string): boolean => `${day}T${wall}` <= now;

  function chooseHour(chosen: string): void {
    const open = [time.slice(3), ...minutes].find((minute) => !isPast(`${chosen}:${minute}`));
    time = `${chosen}:${open}`;
  }
</script>

{#snippet choice(label: string, isChosen: boolean, disabled: boolean, onclick: () => void)}
  <button type="button" class="figures" aria-pressed={isChosen} {disabled} {onclick}>
    {label}
  </button>
{/snippet}

<div class="stack picker">
  <fieldset>
    <legend>{t('rides.day')}</legend>
    <div>
      {#each days as each (each)}
        {@render choice(formatWeekday(each), each === day, false, () => (day = each))}
      {/each}
    </div>
  </fieldset>
  <fieldset>
    <legend>{t('rides.hour')}</legend>
    <div class="hours">
      {#each hours as each (each)}
        {@render choice(
          hourFormat().format(onClock(`${each}:00`)),
          each === hour,
          isPast(`${each}:45`),
          () => chooseHour(each),
        )}
      {/each}
    </div>
  </fieldset>
  <fieldset>
    <legend>{t('rides.time')}</legend>
    <div>
      {#each minutes.map((minute) => `${hour}:${minute}`) as each (each)}
        {@render choice(
          timeFormat().format(onClock(each)),
          each === time,
          isPast(each),
          () => (time = each),
        )}
      {/each}
    </div>
  </fieldset>
</div>

<style>
  .picker {
    gap: 0.625rem;
  }

  legend {
    padding: 0 0 0.25rem;
    font-size: 0.875em;
    font-weight: 570;
  }

  fieldset div {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    gap: 0.375rem;
  }

  fieldset .hours {
    grid-auto-flow: row;
    grid-template-columns: repeat(6, minmax(0, 1fr));
  }

  button {
    min-height: clamp(2.75rem, 4.4vh, 5rem);
    padding: 0 0.25rem;
    line-height: 1.15;
    border-color: var(--edge);
  }

  button:disabled {
    border-color: var(--line);
    opacity: 0.4;
  }

  [aria-pressed='true'] {
    color: var(--on-accent);
    background: var(--accent);
    border-color: transparent;
  }
</style>

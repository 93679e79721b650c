<!-- On which days each ticket type is valid. Each tick is saved at once, with undo. -->
<script lang="ts">
  import { withDays } from '#shared/attendees/ticketTypes';
  import { daysOfEvent } from '#shared/settings/eventDetails';
  import { call } from '../../../ui/bridge';
  import { useFoyer } from '../../../ui/context';
  import { formatWeekday } from '../../../ui/formats';
  import { t } from '../../../ui/messages';
  import Notice from '../../../ui/Notice.svelte';
  import type { TypeDays } from './dayTickets';

  const { types }: { types: TypeDays[] } = $props();
  const { live, toasts } = useFoyer();
  const columns = $derived(
    [
      ...new Set([...daysOfEvent(live.settings.event), ...types.flatMap(({ days }) => days)]),
    ].sort(),
  );

  const save = (name: string, days: string[]): Promise<unknown> =>
    call('settings.save', {
      section: 'ticketTypes',
      value: withDays(live.settings.ticketTypes, name, days),
    });

  async function set({ name, days: before }: TypeDays, days: string[]): Promise<void> {
    await save(name, days);
    toasts.say(t('common.saved'), { label: t('common.undo'), run: () => save(name, before) });
  }

  async function toggle(type: TypeDays, day: string, box: HTMLInputElement): Promise<void> {
    const days = box.checked ? [...type.days, day] : type.days.filter((other) => other !== day);
    await set(type, days).catch((error: unknown) => {
      box.checked = !box.checked;
      toasts.fail(error);
    });
  }
</script>

{#each types.filter(({ proposed }) => proposed.length > 0) as type (type.name)}
  <Notice tone="info">
    {t('settings.days.proposal', { name: type.name, days: type.proposed.map(formatWeekday) })}
    {#snippet action()}
      <button onclick={() => toasts.attempt(set(type, type.proposed))}>
        {t('settings.days.accept')}
      </button>
    {/snippet}
  </Notice>
{/each}
<div class="card">
  <table>
    <thead>
      <tr>
        <th>{t('field.ticketType')}</th>
        {#each columns as day (day)}<th class="day">{formatWeekday(day)}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each types as type (type.name)}
        <tr>
          <th scope="row">
            <strong><bdi>{type.name}</bdi></strong>
            {#if type.days.length === 0}<span class="tag neutral">{t('common.allDays')}</span>{/if}
          </th>
          {#each columns as day (day)}
            <td>
              <label>
                <input
                  type="checkbox"
                  aria-label="{type.name}, {formatWeekday(day)}"
                  checked={type.days.includes(day)}
                  onchange={({ currentTarget }) => toggle(type, day, currentTarget)}
                />
              </label>
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .card {
    flex: none;
    padding-inline: 0.375rem;
    overflow-x: auto;
  }
  .day {
    width: 7.5rem;
    text-align: center;
  }
  strong {
    margin-inline-end: 0.5rem;
    font-size: 0.9375rem;
    font-weight: 600;
    color: var(--ink);
  }
  td {
    padding: 0;
  }
  label {
    display: grid;
    place-items: center;
    min-width: var(--target);
    min-height: var(--target);
    cursor: pointer;
  }
</style>

<script lang="ts">
  import Eraser from '@lucide/svelte/icons/eraser';
  import Merge from '@lucide/svelte/icons/merge';
  import MessageSquarePlus from '@lucide/svelte/icons/message-square-plus';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Printer from '@lucide/svelte/icons/printer';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { replacedCodesOf, type Attendee, type AttendeeDetails } from '#shared/attendees/attendee';
  import { groupNamesOf } from '#shared/attendees/groups';
  import { afterPaint } from '../../ui/afterPaint';
  import { call } from '../../ui/bridge';
  import { useFoyer } from '../../ui/context';
  import { formatAttendeeNumber, formatItems } from '../../ui/formats';
  import IconButton from '../../ui/IconButton.svelte';
  import { t } from '../../ui/messages';
  import { rowsOf } from '../fieldTable';
  import { useRegistrar } from '../registrarState.svelte';
  import History from './History.svelte';
  import Notes from './Notes.svelte';

  const { live, toasts } = useFoyer();
  const registrar = useRegistrar();
  const attendee = $derived(registrar.shown?.deleted ? null : registrar.shown);
  const tones = { valid: 'good', pending: 'warn', cancelled: 'bad' };
  // Exhaustive, so that a new attendee field does not compile until it has a place here.
  const rows = rowsOf({
    name: 'heading',
    status: 'heading',
    alert: 'line',
    nameReading: 'line',
    preferredName: 'line',
    email: 'line',
    company: 'line',
    ticketType: 'line',
    addOns: 'line',
    ticketCode: 'line',
    orderNumber: 'line',
    buyer: 'line',
    buyerEmail: 'line',
    extras: 'entries',
    externalId: 'omitted',
    ...({ firstName: 'omitted', lastName: 'omitted' } as const),
  } satisfies Record<keyof AttendeeDetails, 'heading' | 'line' | 'entries' | 'omitted'>);

  function detailsOf(person: Attendee): (string | null)[][] {
    const known = rows.flatMap((row) =>
      row.kind === 'line' ? [[t(`field.${row.field}`), [person[row.field]].flat().join('\n')]] : [],
    );
    const extras = rows.flatMap((row) =>
      row.kind === 'entries' ? Object.entries(person[row.field]) : [],
    );
    return [
      ...known,
      [
        t('field.groups'),
        live.fields.includes('groups')
          ? formatItems(groupNamesOf(person, live.settings.groups))
          : null,
      ],
      [t('registrar.details.otherCodes'), formatItems(person.otherCodes)],
      [t('registrar.details.replacedCodes'), formatItems(replacedCodesOf(person))],
      ...extras,
    ].filter(([, value]) => value);
  }
</script>

<div class="details card">
  {#if attendee}
    <!-- Focusable, so that the details can be scrolled from the keyboard. -->
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <section
      class="body stack scroll"
      tabindex="0"
      aria-label={attendee.name ?? t('common.noName')}
    >
      <div class="row tight">
        <div class="grow stack tight">
          <h2 class="selectable"><bdi>{attendee.name ?? t('common.noName')}</bdi></h2>
          <p class="row tight wrap">
            <span class="tag {tones[attendee.status]}">{t(`status.${attendee.status}`)}</span>
            {#if attendee.source === 'walk-in'}<span class="tag info">
                {t('registrar.details.walkIn')}
              </span>{/if}
            <span class="tag neutral figures">{formatAttendeeNumber(attendee.number)}</span>
          </p>
        </div>
        <IconButton
          icon={Merge}
          class="corner"
          label={t('registrar.merge.open')}
          onclick={() => (registrar.dialog = { kind: 'merge', attendee })}
        />
        {#if live.isOrganiser && live.isStaff && live.hubStores('erasing')}
          <button
            class="erase quiet small"
            onclick={() => (registrar.dialog = { kind: 'erase', attendee })}
          >
            <Eraser />{t('registrar.details.erase')}
          </button>
        {/if}
      </div>
      <Notes {attendee} />
      {#if registrar.isLookingUp && attendee.checkIns.length > 0}<History {attendee} />{/if}
      <dl class="small">
        {#each detailsOf(attendee) as [label, value], at (at)}
          <dt class="soft">{label}</dt>
          <dd class="selectable"><bdi>{value}</bdi></dd>
        {/each}
      </dl>
      {#if !registrar.isLookingUp && attendee.checkIns.length > 0}
        <!-- The history can be long, so it is rendered after the verdict has been painted. -->
        {#key attendee.id}{#await afterPaint() then}<History {attendee} />{/await}{/key}
      {/if}
    </section>
    <div class="actions row tight">
      <button class="quiet" onclick={() => (registrar.dialog = { kind: 'edit', attendee })}>
        <Pencil />{t('common.edit')}
      </button>
      <button class="quiet" onclick={() => toasts.attempt(call('print.badges', [attendee.id]))}>
        <Printer />{t('registrar.details.print')}
      </button>
      {#if live.hubStores('notes')}<button
          class="quiet"
          onclick={() => (registrar.dialog = { kind: 'note', attendee })}
        >
          <MessageSquarePlus />{t('registrar.note.add')}
        </button>{/if}
      <span class="grow"></span>

      <IconButton
        icon={Trash}
        class="danger"
        label={t('registrar.details.delete')}
        onclick={() => registrar.remove(attendee)}
      />
    </div>
  {:else}
    <p class="nobody soft">{t('registrar.details.empty')}</p>
  {/if}
</div>

<style>
  .details {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    overflow: hidden;
  }
  .body {
    flex: 1;
    gap: 0.75rem;
    padding: 1rem 1.25rem;
    outline-offset: -0.15rem;
  }
  dl {
    display: grid;
    grid-template-columns: fit-content(40%) minmax(0, 1fr);
    gap: 0.3rem 1rem;
  }
  dt {
    overflow-wrap: anywhere;
  }
  dd {
    white-space: pre-line;
  }
  .body :global(.corner) {
    align-self: flex-start;
    margin-block: -0.5rem 0;
    color: var(--ink-soft);
  }
  .erase {
    align-self: flex-start;
    margin-block: -0.5rem 0;
    margin-inline: 0 -0.875rem;
    padding-inline: 0.75rem;
    color: var(--ink-soft);
  }
  .actions button:not(.icon) {
    gap: 0.375rem;
    padding-inline: 0.6rem;
  }
  .actions {
    flex-wrap: wrap;
    gap: 0;
    padding: 0.25rem 0.375rem;
    border-top: 1px solid var(--line);
  }
  .nobody {
    margin: auto;
    padding: 1rem;
    text-align: center;
  }
</style>

<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import CloudUpload from '@lucide/svelte/icons/cloud-upload';
  import BellRing from '@lucide/svelte/icons/bell-ring';
  import { canLeave, ongoingStays } from '#shared/checkIn/stays';
  import type { ListRow, SearchedField } from '#shared/screens/attendeeList';
  import { useFoyer } from '../../ui/context';
  import { fieldLabel } from '../../ui/fieldLabel';
  import { formatAttendeeNumber } from '../../ui/formats';
  import { t } from '../../ui/messages';
  import { useRegistrar } from '../registrarState.svelte';
  import Highlighted from './Highlighted.svelte';
  import TicketTypeTag from '../../verdict/TicketTypeTag.svelte';

  const { row, index }: { row: ListRow; index: number } = $props();
  const { live } = useFoyer();
  const registrar = useRegistrar();
  const { attendee, matches, valueMatch, unsent, openStays, wasAdmitted } = $derived(row);
  const { action, scope } = $derived(registrar);
  const name = $derived(attendee.name ?? t('common.noName'));
  const presence = $derived(
    ongoingStays(openStays, live.doorRules, live.now).find(({ listId }) => listId === scope.listId)
      ?.entry,
  );
  const isHandOut = $derived(registrar.door.list.handOut !== undefined);
  const selected = $derived(registrar.ticked.includes(attendee.id));

  /**
   * Company and e-mail always show. Another field shows if the search matched it, or it stands in
   * for a name.
   */
  function isOnSecondLine(field: SearchedField): boolean {
    const explains = (matches[field] && !matches.name) || (field === 'buyer' && !attendee.name);
    return Boolean(attendee[field] && (explains || field === 'company' || field === 'email'));
  }
  const secondLine = $derived(
    (['buyer', 'orderNumber', 'ticketCode', 'company', 'email'] as const).filter(isOnSecondLine),
  );

  function onRowPressed(event: MouseEvent): void {
    // The search field keeps the focus, so that typing and Enter go on working.
    event.preventDefault();
    registrar.send({ type: 'point', attendee });
  }
</script>

<div
  id="row-{attendee.id}"
  class="attendee"
  class:cursor={registrar.cursorId === attendee.id}
  class:shown={registrar.shown?.id === attendee.id}
  role="row"
  tabindex="-1"
  aria-rowindex={index + 1}
  aria-selected={selected}
  onmousedown={onRowPressed}
>
  <div role="gridcell">
    <label>
      <input
        type="checkbox"
        tabindex="-1"
        aria-label={t('registrar.row.select', { name })}
        checked={selected}
        onchange={() => registrar.send({ type: 'tick', id: attendee.id })}
      />
    </label>
  </div>
  <div role="gridcell">
    <div class="name clip" class:soft={!attendee.name || attendee.status === 'cancelled'}>
      <Highlighted value={name} ranges={matches.name} />
      {#if attendee.preferredName}<span class="soft">
          (<Highlighted value={attendee.preferredName} ranges={matches.preferredName} />)
        </span>{/if}
      {#if attendee.alert}<span class="alert">
          <BellRing role="img" aria-label={t('field.alert')} />
        </span>{/if}
    </div>
    <div class="about clip soft">
      {#if valueMatch}<span>
          <bdi>{fieldLabel(valueMatch.field)}</bdi>: <Highlighted
            value={valueMatch.value}
            ranges={valueMatch.ranges}
          />
        </span>{/if}{#each secondLine as field (field)}<span>
          <Highlighted value={attendee[field] ?? ''} ranges={matches[field]} />
        </span>{/each}
    </div>
  </div>
  <div role="gridcell" class="ticket soft">
    <div class="clip">
      <TicketTypeTag ticketType={attendee.ticketType} styles={live.settings.ticketTypes} />
    </div>
    <div class="figures row tight end">
      {#if unsent}<CloudUpload
          role="img"
          aria-label={t('registrar.row.unsent')}
        />{/if}{formatAttendeeNumber(attendee.number)}
    </div>
  </div>
  <div role="gridcell" class="state row tight end">
    {#if attendee.status !== 'valid'}
      <span class="tag {attendee.status === 'pending' ? 'warn' : 'bad'}">
        {t(`status.${attendee.status}`)}
      </span>
    {:else if !presence && wasAdmitted}
      <span class="tag neutral">{t('registrar.row.left')}</span>
    {/if}
    {#if presence && action !== 'out'}
      <span class="tag good">
        <Check /><span class:unseen={presence.at}>
          {t(isHandOut ? 'handOut.collected' : 'registrar.row.arrived')}
        </span>{presence.at && live.format.time(presence.at)}
      </span>
    {:else if action !== 'out' || canLeave(openStays, scope.listId, live.doorRules, live.now)}
      <button
        tabindex="-1"
        class:primary={registrar.cursorId === attendee.id && registrar.aim !== 'ticks'}
        aria-label={t(
          isHandOut && action === 'in' ? 'handOut.rowAction' : `registrar.row.action.${action}`,
          { name },
        )}
        onclick={() => registrar.send({ type: 'choose', ids: [attendee.id] })}
      >
        {t(
          isHandOut && action === 'in' ? 'registrar.verdict.handOut' : `registrar.action.${action}`,
        )}
      </button>
    {/if}
  </div>
</div>

<style>
  .attendee {
    display: grid;
    grid-template-columns: 3rem minmax(0, 1fr) 8.75rem minmax(12.5rem, max-content);
    align-items: center;
    height: 100%;
    padding-inline-end: 0.5rem;
    outline: 0;
  }
  .shown,
  [aria-selected='true'] {
    background: color-mix(in srgb, var(--accent-wash) 60%, transparent);
  }
  .cursor {
    background: var(--accent-wash);
    box-shadow: inset var(--marker-offset) 0 var(--accent);
  }
  label {
    display: grid;
    place-items: center;
    height: 3.5rem;
  }
  .name {
    font-size: 1.0625rem;
    font-weight: 600;
    line-height: 1.35;
  }
  .alert {
    font-size: 0.8em;
    color: light-dark(var(--signal-alert), #e9a6fa);
    vertical-align: -0.15em;
  }
  .about,
  .ticket {
    font-size: 0.8125rem;
  }
  .about span + span::before {
    content: '·';
    margin-inline: 0.4em;
  }
  .ticket,
  .state {
    padding-inline-start: 0.5rem;
    text-align: end;
  }
  button {
    font-size: 0.9375rem;
  }

  @media (width < 1000px) {
    .attendee {
      grid-template-columns: 3rem minmax(0, 1fr) auto;
    }
    .ticket {
      display: none;
    }
  }
</style>

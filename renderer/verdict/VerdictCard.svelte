<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { displayName } from '#shared/attendees/attendee';
  import { fieldKey } from '#shared/attendees/fieldValues';
  import { shownFieldsOf } from '#shared/attendees/shownFields';
  import { reasonsIn, type Door, type Verdict } from '#shared/checkIn/verdict';
  import type { Settings } from '#shared/settings/settings';
  import { t } from '../ui/messages';
  import RichMessage from '../ui/RichMessage.svelte';
  import { shownName } from '../ui/shownName';
  import HandOutButtons from './HandOutButtons.svelte';
  import type { HandOutItem } from './handOutItems';
  import { alertsIn, overrulableIn, type Outcome } from './outcome';
  import TicketTypeTag from './TicketTypeTag.svelte';
  import VerdictFacts from './VerdictFacts.svelte';
  import { lookOf, wordsFor } from './verdictLook';
  import { reasonsFor } from './verdictReason';

  interface Props {
    outcome: Outcome;
    door: Door;
    settings: Pick<Settings, 'ticketTypes' | 'verdict' | 'groups'>;
    formatTime: (instant: string) => string;
    occupancy?: { inside: number; isFull: boolean };
    /** Something for the volunteer to know that is no objection, such as that the stock is low. */
    warning?: string;
    handOuts?: HandOutItem[];
    /** Without it, the hand-outs are only shown. */
    onhandout?: (listId: string) => void;
    /** The number that the hub gave to this station's latest check-in. */
    checkInNumber?: { factId: string; number: number } | null;
    /** `admit` is for the refused attendees if there are any, and otherwise for the companions. */
    actions?: {
      admit(): unknown;
      undo(): unknown;
      book?(): unknown;
    };
  }

  const {
    outcome,
    door,
    settings,
    formatTime,
    occupancy,
    warning,
    handOuts = [],
    onhandout,
    checkInNumber,
    actions,
  }: Props = $props();
  const { results, companions, isLookUp = false, failure } = $derived(outcome);
  const recorded = $derived(results.filter(({ factId }) => factId));
  const overrulable = $derived(overrulableIn(outcome).ids);
  const alerts = $derived(alertsIn(outcome, door, settings));

  /** A group gets the verdict of its first refused member. */
  const lead = $derived(results.find(({ factId }) => !factId) ?? results[0]);
  const occasion = $derived({ isLookUp, isHandOut: door.list.handOut !== undefined });
  const look = $derived(lookOf(lead, { ...occasion, hasAlert: alerts.length > 0 }));
  const isYes = $derived(lead?.verdict.kind === 'welcome' || lead?.verdict.kind === 'goodbye');
  const stopped = $derived(results.filter(({ factId }) => !factId));
  /** "Admit anyway" must not overrule a reason that is out of sight, so each kind of refusal is listed. */
  const listed = $derived(
    (stopped.length > 0 ? stopped : results).filter(
      ({ verdict }, at, all) =>
        at < 4 || all.findIndex((other) => isSameRefusal(other.verdict, verdict)) === at,
    ),
  );
  const unlisted = $derived((stopped.length || results.length) - listed.length);
  const isSameRefusal = (a: Verdict, b: Verdict): boolean =>
    reasonsIn(a).join() === reasonsIn(b).join();
  /** A hand-out's table needs only the size. A desk does not need it twice. */
  const fields = $derived.by(() => {
    if (door.list.handOut) return door.list.handOut.by ? [door.list.handOut.by] : [];
    const onButtons = handOuts.flatMap(({ list }) =>
      list.handOut?.by ? fieldKey(list.handOut.by) : [],
    );
    return shownFieldsOf(settings.verdict.fields, settings.verdict.groupsAt).filter(
      (field) => !onButtons.includes(fieldKey(field)),
    );
  });
  const nameOf = (attendee: { name: string | null }): string => attendee.name ?? t('common.noName');
</script>

<div
  class="verdict stack"
  class:looked-up={isLookUp}
  data-signal={look.signal}
  style:--signal="var(--signal-{look.signal})"
>
  <p class="word row"><look.icon />{look.word}</p>
  {#if failure}
    <p class="selectable">{failure}</p>
  {:else if results.length > 1}
    <p class="who">
      {recorded.length === results.length || isLookUp
        ? t('registrar.verdict.allPassed', { count: results.length })
        : t('registrar.verdict.somePassed', { passed: recorded.length, total: results.length })}
    </p>
    <ul class="small">
      {#each listed as { attendee, verdict, factId }, at (at)}
        <li class:clip={factId}>
          <RichMessage
            text={(name) =>
              factId
                ? name
                : t('registrar.verdict.stopped', {
                    name,
                    verdict: wordsFor(verdict, occasion).join(' · '),
                  })}
          >
            <bdi>{attendee && nameOf(attendee)}</bdi>
          </RichMessage>
        </li>
      {/each}
      {#if unlisted > 0}<li>{t('dashboard.more', { count: unlisted })}</li>{/if}
    </ul>
  {:else if lead}
    {#if lead.attendee}<p class="who">
        <bdi>{displayName(lead.attendee) ?? t('common.noName')}</bdi>
      </p>{/if}
    {@const reasons = reasonsFor(lead, door, formatTime)}
    {#if isYes}
      <p class="clip">
        {#if lead.attendee?.ticketType}
          <TicketTypeTag
            ticketType={lead.attendee.ticketType}
            styles={settings.ticketTypes}
          />{reasons[0] && ' ·'}
        {/if}
        {reasons[0]}
      </p>
    {:else}
      <ul class:several={reasons.length > 1 && !lead.factId} class:small={lead.factId}>
        {#each reasons as reason (reason)}<li>{reason}</li>{/each}
      </ul>
    {/if}
  {/if}

  {#each alerts.slice(0, 3) as { attendee, text }, at (at)}
    <p class="alert" dir="auto">
      {results.length > 1
        ? t('registrar.verdict.alertFor', { name: nameOf(attendee), text })
        : text}
    </p>
  {/each}
  {#if alerts.length > 3}<p class="small">
      {t('dashboard.more', { count: alerts.length - 3 })}
    </p>{/if}
  {#if results.length === 1 && lead?.attendee && (isLookUp || (lead.factId && door.direction === 'in'))}
    <VerdictFacts attendee={lead.attendee} {fields} groups={settings.groups} />
  {/if}
  {#if handOuts.length > 0}<HandOutButtons
      items={handOuts}
      onhandout={isLookUp ? undefined : onhandout}
    />{/if}
  {#if warning}<p class="full row tight"><TriangleAlert />{warning}</p>{/if}
  {#if isLookUp}<p class="actions small soft">{t('registrar.verdict.lookedUp')}</p>{/if}

  {#if recorded.length > 0 && door.direction === 'in' && occupancy?.isFull}
    <p class="full row tight">
      <TriangleAlert />{t('registrar.door.full', {
        list: shownName(door.list.name),
        inside: occupancy.inside,
        capacity: door.list.capacity ?? 0,
      })}
    </p>
  {/if}
  {#if companions.length > 0}<p class="small clip">
      {t('registrar.verdict.companions', { names: companions.map(nameOf) })}
    </p>{/if}

  {#if actions && !isLookUp}
    <div class="actions row tight wrap">
      {#if actions.book}<button class="next" onclick={actions.book}>
          {t('registrar.verdict.book')}
        </button>{/if}
      {#if overrulable.length + companions.length > 0}
        <button class:next={!actions.book} onclick={actions.admit}>
          {overrulable.length > 0
            ? t(
                occasion.isHandOut
                  ? 'registrar.verdict.handOutAnyway'
                  : 'registrar.verdict.admitAnyway',
              )
            : t('registrar.verdict.admitCompanions', { count: companions.length })}
        </button>
      {/if}
      {#if recorded.length > 0}<button onclick={actions.undo}>
          <Undo />{t('common.undo')}
        </button>{/if}
      {#if checkInNumber && results.length === 1 && companions.length === 0 && checkInNumber.factId === lead?.factId}
        <span class="number small figures">
          {t('registrar.checkInNumber', { number: checkInNumber.number })}
        </span>
      {/if}
    </div>
  {/if}
</div>

<style>
  .verdict {
    --ring: #fff;
    gap: 0.25rem;
    padding: 1rem 1.25rem;
    color: #fff;
    background: var(--signal);
    border-radius: var(--radius-large);
  }
  [data-signal='warn'] {
    color: var(--on-signal-warn);
  }
  /* A look-up is outlined instead of filled, so that nobody takes it for a check-in. */
  .verdict.looked-up {
    color: var(--ink);
    background: var(--surface);
    border: 0.2rem dashed var(--signal);
  }
  .alert {
    display: -webkit-box;
    margin-top: 0.25rem;
    padding-inline: 0.7rem;
    overflow: hidden;
    font-size: clamp(1.125rem, 1.5vw, 1.625rem);
    font-weight: 700;
    line-height: 1.25;
    color: #4a0a59;
    background: #fbe9ff;
    border-block: 0.4rem solid #fbe9ff;
    border-radius: var(--radius);
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    line-clamp: 3;
  }
  .word {
    gap: 0.6rem;
    font-size: clamp(1.75rem, 3vw, 3.25rem);
    font-weight: 750;
    line-height: 1.15;
    letter-spacing: -0.03em;
  }
  /* The icon animates, so that a second "Welcome" in a row is noticed. */
  .word :global(svg) {
    width: 1em;
    height: 1em;
    animation: arrive 200ms ease-out;
  }
  .who {
    max-height: 2.6em;
    overflow: hidden;
    font-size: clamp(1.25rem, 1.75vw, 1.875rem);
    font-weight: 650;
    line-height: 1.3;
    overflow-wrap: anywhere;
  }
  .several {
    padding-inline-start: 1.1em;
    font-weight: 600;
    list-style: disc;
  }
  .full {
    padding: 0.25rem 0.6rem;
    font-weight: 620;
    color: var(--on-signal-warn);
    background: var(--signal-warn);
    border-radius: var(--radius);
  }
  .actions {
    margin-top: auto;
    padding-top: 0.375rem;
  }
  button {
    background: none;
    border-color: color-mix(in srgb, currentColor 55%, transparent);
    outline-color: currentColor;
  }
  .next {
    color: #1b1a24;
    background: #fff;
    border-color: transparent;
  }
  .number {
    margin-inline-start: auto;
  }

  @keyframes arrive {
    from {
      scale: 0.4;
    }
  }
</style>

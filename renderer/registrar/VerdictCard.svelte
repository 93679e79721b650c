<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
  import DoorClosed from '@lucide/svelte/icons/door-closed';
  import Hourglass from '@lucide/svelte/icons/hourglass';
  import LogOut from '@lucide/svelte/icons/log-out';
  import Repeat from '@lucide/svelte/icons/repeat';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { displayName } from '#shared/attendees/attendee';
  import { isFull, tally } from '#shared/counts/tallies';
  import { useFoyer } from '../ui/context';
  import { t } from '../ui/messages';
  import RichMessage from '../ui/RichMessage.svelte';
  import { useRegistrar } from './registrarState.svelte';
  import { reasonFor } from './verdictReason';

  const { withActions = false }: { withActions?: boolean } = $props();
  const { live } = useFoyer();
  const registrar = useRegistrar();
  const { outcome, results, companions, stopped, recorded, door } = $derived(registrar.door);

  const looks = {
    welcome: { icon: CircleCheck, signal: 'good' },
    goodbye: { icon: LogOut, signal: 'info' },
    'not-inside': { icon: DoorClosed, signal: 'warn' },
    'already-in': { icon: Repeat, signal: 'warn' },
    pending: { icon: Hourglass, signal: 'warn' },
    cancelled: { icon: Ban, signal: 'bad' },
    'wrong-list': { icon: DoorClosed, signal: 'bad' },
    unknown: { icon: CircleQuestionMark, signal: 'unknown' },
  };

  /** Of several people, the verdict is that of the first who was stopped. */
  const lead = $derived(results.find(({ factId }) => !factId) ?? results[0]);
  const isOverruled = $derived(
    Boolean(lead?.factId) && door.direction === 'in' && lead?.verdict.kind !== 'welcome',
  );
  const look = $derived(
    lead
      ? looks[isOverruled ? 'welcome' : lead.verdict.kind]
      : { icon: TriangleAlert, signal: 'bad' },
  );
  const isReplaced = $derived(lead?.verdict.kind === 'cancelled' && Boolean(lead.verdict.reason));
  const word = $derived(
    lead
      ? isOverruled
        ? t('registrar.verdict.admitted')
        : t(`registrar.verdict.${isReplaced ? 'replaced' : lead.verdict.kind}`)
      : t('registrar.verdict.notSaved'),
  );
  const listed = $derived(
    results.filter(({ factId }) => recorded.length === results.length || !factId).slice(0, 4),
  );
  const nameOf = (attendee: { name: string | null }): string => attendee.name ?? t('common.noName');
  const number = $derived(live.get('checkInNumber'));
  const tallies = $derived(live.get('tallies') ?? {});
  const inside = $derived(tally(tallies, `inside:${door.list.id}`));
</script>

<div class="verdict stack" data-signal={look.signal}>
  <p class="word row"><look.icon />{word}</p>
  {#if outcome?.failure}
    <p class="selectable">{outcome.failure}</p>
  {:else if results.length > 1}
    <p class="who">
      {recorded.length === results.length
        ? t('registrar.verdict.allPassed', { count: results.length })
        : t('registrar.verdict.somePassed', { passed: recorded.length, total: results.length })}
    </p>
    <ul class="small">
      {#each listed as { attendee, verdict, factId }, at (at)}
        <li class="clip">
          <RichMessage
            text={(name) =>
              factId
                ? name
                : t('registrar.verdict.stopped', {
                    name,
                    verdict: t(`registrar.verdict.${verdict.kind}`),
                  })}
          >
            <bdi>{attendee && nameOf(attendee)}</bdi>
          </RichMessage>
        </li>
      {/each}
    </ul>
  {:else if lead}
    {#if lead.attendee}<p class="who">
        <bdi>{displayName(lead.attendee) ?? t('common.noName')}</bdi>
      </p>{/if}
    <p>{reasonFor(lead, door.list, (instant) => live.format.when(instant, live.now))}</p>
  {/if}

  {#if recorded.length > 0 && door.direction === 'in' && isFull(door.list, tallies)}
    <p class="full row tight">
      <TriangleAlert />{t('registrar.door.full', {
        list: door.list.name,
        inside,
        capacity: door.list.capacity ?? 0,
      })}
    </p>
  {/if}
  {#if companions.length > 0}<p class="small clip">
      {t('registrar.verdict.companions', { names: companions.map(nameOf) })}
    </p>{/if}

  {#if withActions}
    <div class="actions row tight wrap">
      {#if stopped.length + companions.length > 0}
        <button class="next" onclick={() => registrar.goOn()}>
          {stopped.length > 0
            ? t('registrar.verdict.admitAnyway')
            : t('registrar.verdict.admitCompanions', { count: companions.length })}
        </button>
      {/if}
      {#if recorded.length > 0}<button
          onclick={() => registrar.door.undo().then(registrar.view.focusSearch)}
        >
          <Undo />{t('common.undo')}
        </button>{/if}
      {#if number && results.length === 1 && companions.length === 0 && number.factId === lead?.factId}
        <span class="number small figures">
          {t('registrar.checkInNumber', { number: number.number })}
        </span>
      {/if}
    </div>
  {/if}
</div>

<style>
  .verdict {
    gap: 0.25rem;
    padding: 1rem 1.25rem;
    color: #fff;
    background: var(--signal);
    border-radius: var(--radius-large);
  }
  [data-signal='good'] {
    --signal: var(--signal-good);
  }
  [data-signal='info'] {
    --signal: var(--signal-info);
  }
  [data-signal='bad'] {
    --signal: var(--signal-bad);
  }
  [data-signal='unknown'] {
    --signal: var(--signal-unknown);
  }
  [data-signal='warn'] {
    --signal: var(--signal-warn);
    color: var(--on-signal-warn);
  }
  .word {
    gap: 0.6rem;
    font-size: clamp(1.75rem, 3vw, 3.25rem);
    font-weight: 750;
    line-height: 1.15;
    letter-spacing: -0.03em;
  }
  /* Two welcomes in a row look alike, so each new verdict announces itself. */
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
    margin-left: auto;
  }

  @keyframes arrive {
    from {
      scale: 0.4;
    }
  }
</style>

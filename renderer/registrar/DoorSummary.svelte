<script lang="ts">
  import ScanLine from '@lucide/svelte/icons/scan-line';
  import Eye from '@lucide/svelte/icons/eye';
  import { mainEntrance } from '#shared/checkIn/checkInList';
  import {
    doorTally,
    expectedAt,
    freeSeatsOf,
    mayComeTo,
    occupancyOf,
  } from '#shared/counts/tallies';
  import { useFoyer } from '../ui/context';
  import { t } from '../ui/messages';
  import Meter from '../ui/Meter.svelte';
  import { shownName } from '../ui/shownName';
  import { useRegistrar } from './registrarState.svelte';

  const { live } = useFoyer();
  const registrar = useRegistrar();
  const { list, rules } = $derived(registrar.door);
  const { scope, isLookingUp } = $derived(registrar);
  const { tallies } = $derived(live);
  const mayCome = $derived(mayComeTo(tallies, scope, rules));
  const arrived = $derived(doorTally(tallies, 'arrived', scope));
  const missing = $derived(expectedAt(tallies, scope, rules));
  const { inside, isFull } = $derived(occupancyOf(list, tallies, rules, live.now));

  const { headline, share, place } = $derived.by(() => {
    const { id, name, capacity, handOut, requires } = list;
    const share = arrived / mayCome;
    if (handOut) {
      const headline = t('handOut.progress', { given: arrived, total: arrived + missing });
      return { headline, share, place: `${name} · ${t('handOut.owed', { count: missing })}` };
    }
    const occupancy = capacity
      ? t('registrar.door.insideOfCapacity', { inside, capacity })
      : t('registrar.door.inside', { inside });
    const progress = t(scope.day ? 'registrar.door.progressToday' : 'registrar.door.progress', {
      arrived,
      total: mayCome,
    });
    if (id === mainEntrance.id)
      return { headline: progress, share, place: `${shownName(name)} · ${occupancy}` };
    if (!requires)
      return { headline: occupancy, share: inside / (capacity ?? mayCome), place: name };
    const free = freeSeatsOf(list, tallies, scope, rules);
    const parts = [
      t('registrar.door.missing', { count: missing }),
      free !== null && t('registrar.door.freeSeats', { count: free }),
      t('registrar.door.inside', { inside }),
    ];
    return { headline: progress, share, place: parts.filter(Boolean).join(' · ') };
  });
  const full = $derived(isFull && !list.handOut);
</script>

<div class="summary card padded stack" aria-live="off">
  <p class="row soft">
    <span class="scan">
      {#if isLookingUp}<Eye />{:else}<ScanLine />{/if}
    </span>
    {t(isLookingUp ? 'registrar.door.lookingUp' : 'registrar.door.ready')}
  </p>
  <div class="stack tight">
    <p class="headline figures">{headline}</p>
    <Meter label={headline} {share} tone={full ? 'bad' : 'good'} />
    <p class="small clip {full ? 'full' : 'soft'}">
      {full
        ? t('registrar.door.full', {
            list: shownName(list.name),
            inside,
            capacity: list.capacity ?? 0,
          })
        : place}
    </p>
  </div>
</div>

<style>
  .summary {
    justify-content: space-between;
  }
  .scan {
    display: flex;
    padding: 0.6rem;
    font-size: 1.125rem;
    color: var(--accent);
    background: var(--accent-wash);
    border-radius: var(--radius);
  }
  .headline {
    font-size: 1.75rem;
    font-weight: 700;
    letter-spacing: -0.02em;
  }
  .full {
    font-weight: 600;
    color: var(--bad);
  }
</style>

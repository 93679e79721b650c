<script lang="ts">
  import ScanLine from '@lucide/svelte/icons/scan-line';
  import Eye from '@lucide/svelte/icons/eye';
  import { mainEntrance } from '#shared/checkIn/checkInList';
  import { doorTally, isFull } from '#shared/counts/tallies';
  import { useFoyer } from '../ui/context';
  import { t } from '../ui/messages';
  import Meter from '../ui/Meter.svelte';
  import { shownName } from '../ui/shownName';
  import { useRegistrar } from './registrarState.svelte';

  const { live } = useFoyer();
  const registrar = useRegistrar();
  const { list } = $derived(registrar.door);
  const { scope, isLookingUp } = $derived(registrar);
  const { tallies } = $derived(live);
  const registered = $derived(live.get('totalAttendeeCount') ?? 0);
  const arrived = $derived(doorTally(tallies, 'arrived', scope));
  const inside = $derived(doorTally(tallies, 'inside', scope));
  const isMain = $derived(list.id === mainEntrance.id);
  const full = $derived(isFull(list, tallies, scope));
  const occupancy = $derived(
    list.capacity
      ? t('registrar.door.insideOfCapacity', { inside, capacity: list.capacity })
      : t('registrar.door.inside', { inside }),
  );
  const headline = $derived(
    isMain
      ? t(scope.day ? 'registrar.door.progressToday' : 'registrar.door.progress', {
          arrived,
          total: registered,
        })
      : occupancy,
  );
  const place = $derived(isMain ? `${shownName(list.name)} · ${occupancy}` : list.name);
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
    <Meter
      label={headline}
      share={isMain ? arrived / registered : inside / (list.capacity ?? registered)}
      tone={full ? 'bad' : 'good'}
    />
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

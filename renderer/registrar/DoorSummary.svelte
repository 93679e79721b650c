<script lang="ts">
  import ScanLine from '@lucide/svelte/icons/scan-line';
  import { mainEntrance } from '#shared/checkIn/checkInList';
  import { tally } from '#shared/counts/tallies';
  import { useFoyer } from '../ui/context';
  import Meter from '../ui/Meter.svelte';
  import { useRegistrar } from './registrarState.svelte';
  import { text } from './text';

  const { live } = useFoyer();
  const registrar = useRegistrar();
  const { list } = $derived(registrar.door.door);
  const tallies = $derived(live.get('tallies') ?? {});
  const registered = $derived(live.get('totalAttendeeCount') ?? 0);
  const arrived = $derived(tally(tallies, `arrived:${list.id}`));
  const inside = $derived(tally(tallies, `inside:${list.id}`));
  const isMain = $derived(list.id === mainEntrance.id);
  const isFull = $derived(list.capacity !== null && inside >= list.capacity);
  const headline = $derived(
    isMain ? text.progress(arrived, registered) : text.inside(inside, list.capacity),
  );
  const place = $derived(
    isMain ? `${list.name} · ${text.inside(inside, list.capacity)}` : list.name,
  );
</script>

<div class="summary card padded stack" aria-live="off">
  <p class="row soft"><span class="scan"><ScanLine /></span>{text.ready}</p>
  <div class="stack tight">
    <p class="headline figures">{headline}</p>
    <Meter
      label={headline}
      share={isMain ? arrived / registered : inside / (list.capacity ?? registered)}
      tone={isFull ? 'bad' : 'good'}
    />
    <p class="small clip {isFull ? 'full' : 'soft'}">
      {isFull ? text.full(list.name, inside, list.capacity ?? 0) : place}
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

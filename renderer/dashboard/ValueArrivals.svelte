<!-- Arrivals by a field's values: "Vegan, 31 / 48". -->
<script lang="ts">
  import type { ArrivalsQuery } from '#shared/counts/arrivalsByValue';
  import { latestAnswer } from '../people/latestAnswer.svelte';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import { t } from '../ui/messages';
  import BarList from './BarList.svelte';

  const { query, isPublic }: { query: ArrivalsQuery; isPublic: boolean } = $props();
  const { live } = useFoyer();
  const counts = latestAnswer(
    () => query,
    // A public screen does not hear of a changed value, so it also asks as its clock ticks.
    () => [live.tallies, isPublic ? live.now : live.get('attendeesRevision')],
    (asked) => call(isPublic ? 'dashboard.byPublicValue' : 'dashboard.byValue', asked),
  );
  const rows = $derived(
    counts.current?.map(({ value, count, arrived }) => ({
      label: value,
      count: arrived,
      of: count,
    })),
  );
</script>

{#if isPublic && rows?.length === 0}
  <p class="soft">{t('dashboard.noCommonValue')}</p>
{:else if rows}
  <BarList {rows} scrolls={!isPublic} />
{/if}

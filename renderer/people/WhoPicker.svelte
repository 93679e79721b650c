<!-- On a settings page: everyone, or the people with certain values. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { mainEntrance } from '#shared/checkIn/checkInList';
  import type { ListFilter } from '#shared/screens/attendeeList';
  import { useFoyer } from '../ui/context';
  import ValueFilters from './ValueFilters.svelte';

  const { children }: { children: Snippet<[people: ListFilter | null]> } = $props();
  const { live } = useFoyer();
  let list = $state.raw<ListFilter>({ filter: 'all', listId: mainEntrance.id });
</script>

<div class="row wrap">
  <ValueFilters
    fields={['ticketType', ...live.fields]}
    {list}
    onchange={(having) => (list = { ...list, having })}
  />
</div>
{@render children(list.having?.length ? list : null)}

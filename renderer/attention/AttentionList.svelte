<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import { useFoyer } from '../ui/context';
  import EmptyState from '../ui/EmptyState.svelte';
  import { t } from '../ui/messages';
  import ConflictItem from './ConflictItem.svelte';
  import RefusalItem from './RefusalItem.svelte';

  const { live } = useFoyer();
  const { refusals, conflicts } = $derived(
    live.get('attention') ?? { refusals: [], conflicts: [] },
  );
</script>

{#if refusals.length + conflicts.length === 0}
  <EmptyState icon={CircleCheck} title={t('attention.nothing')} hint={t('attention.nothingHint')} />
{:else}
  <ul class="divided">
    {#each refusals as refusal (refusal.subjectId)}<li><RefusalItem {refusal} /></li>{/each}
    {#each conflicts as entry (entry.attendee.id + entry.conflict.key)}<li>
        <ConflictItem {entry} />
      </li>{/each}
  </ul>
{/if}

<style>
  li {
    padding-block: 1rem;
  }
</style>

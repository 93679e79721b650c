<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import RideItem from '../rides/RideItem.svelte';
  import { useFoyer } from '../ui/context';
  import EmptyState from '../ui/EmptyState.svelte';
  import { t } from '../ui/messages';
  import { attentionCount } from './attentionCount';
  import ConflictItem from './ConflictItem.svelte';
  import OfferItem from './OfferItem.svelte';
  import RefusalItem from './RefusalItem.svelte';
  import SourceItem from './SourceItem.svelte';

  const { live } = useFoyer();
  const attention = $derived(live.get('attention'));
  /** A company that is down for an hour can leave hundreds. */
  const maxRides = 40;
</script>

{#if attention && attentionCount(attention) > 0}
  {@const { unreadable, sources, offers, refusals, rides, conflicts } = attention}
  <ul class="divided">
    {#if unreadable > 0}
      <li class="stack tight">
        <h3 class="row wrap">
          {t('attention.unreadable', { count: unreadable })}
          <span class="tag warn">{t('attention.unreadableTag')}</span>
        </h3>
        <p>{t('attention.unreadableHint')}</p>
      </li>
    {/if}
    {#each sources as entry (entry.source.id)}<li><SourceItem {entry} /></li>{/each}
    {#each offers as offer (offer.id)}<li><OfferItem {offer} /></li>{/each}
    {#each refusals as refusal (refusal.subjectId)}<li><RefusalItem {refusal} /></li>{/each}
    {#each rides.slice(0, maxRides) as entry (entry.ride.id)}<li><RideItem {entry} /></li>{/each}
    {#if rides.length > maxRides}<li class="soft">
        {t('attention.moreRides', { count: rides.length - maxRides })}
      </li>{/if}
    {#each conflicts as entry (entry.attendee.id + entry.conflict.key)}<li>
        <ConflictItem {entry} />
      </li>{/each}
  </ul>
{:else}
  <EmptyState icon={CircleCheck} title={t('attention.nothing')} hint={t('attention.nothingHint')} />
{/if}

<style>
  li {
    padding-block: 1rem;
  }
</style>

<!-- Under a verdict: what the person is owed, each with the key that records it. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { formatItems } from '../ui/formats';
  import { t } from '../ui/messages';
  import type { HandOutItem } from './handOutItems';

  /** Without `onhandout`, the items are only shown. */
  const { items, onhandout }: { items: HandOutItem[]; onhandout?: (listId: string) => void } =
    $props();
</script>

<ul aria-label={t('feature.handOuts')}>
  {#each items as { list, values, isCollected, key, warning } (list.id)}
    <li>
      <button
        class:collected={isCollected}
        disabled={isCollected || !onhandout}
        onclick={() => onhandout?.(list.id)}
      >
        {#if isCollected}<Check
            role="img"
            aria-label={t('handOut.collected')}
          />{:else if key && onhandout}<kbd>{key}</kbd>{/if}
        <bdi class="clip">{list.name}</bdi>
        {#if values.length > 0}<strong class="clip"><bdi>{formatItems(values)}</bdi></strong>{/if}
        {#if warning}<span class="tag warn">{warning}</span>{/if}
      </button>
    </li>
  {/each}
</ul>

<style>
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 0.375rem;
    margin-top: 0.25rem;
  }
  li {
    flex: auto;
    min-width: 0;
  }
  button {
    justify-content: start;
    width: 100%;
    padding-inline: 0.6rem;
    color: var(--ink);
    opacity: 1;
  }
  strong {
    font-size: 1.25em;
    font-weight: 720;
  }
  .collected {
    color: inherit;
    background: none;
    border: 1px dashed currentColor;
  }
</style>

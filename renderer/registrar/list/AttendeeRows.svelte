<script lang="ts">
  import { Virtualizer, type VirtualizerHandle } from 'virtua/svelte';
  import { afterPaint } from '../../ui/afterPaint';
  import { t } from '../../ui/messages';
  import Notice from '../../ui/Notice.svelte';
  import AttendeeRow from './AttendeeRow.svelte';
  import { useRegistrar } from '../registrarState.svelte';
  import EmptyList from './EmptyList.svelte';

  const registrar = useRegistrar();
  const { list } = registrar;
  const total = $derived(list.page?.total ?? 0);
  /** The virtualizer needs only the length. Rows are fetched as they scroll into view. */
  const placeholders = $derived(new Array<undefined>(total));
  const rowHeight = Math.round(
    3.625 * parseFloat(getComputedStyle(document.documentElement).fontSize),
  );
  let rows = $state<VirtualizerHandle>();

  registrar.view.scrollTo = (index, align) => {
    if (index > 0 || rows?.getScrollOffset()) rows?.scrollToIndex(index, { align });
  };

  // Marks the end of start-up, for the benchmark and the developer tools.
  const hasRows = $derived(total > 0);
  $effect(() => {
    if (hasRows) void afterPaint().then(() => performance.mark('list shown'));
  });

  function reportViewport(): void {
    if (!rows?.getViewportSize()) return;
    void list.setViewport(
      rows.findItemIndex(rows.getScrollOffset()),
      Math.ceil(rows.getViewportSize() / rowHeight) + 1,
    );
  }
</script>

{#if list.page?.approximate}<div class="remark">
    <Notice tone="warn">{t('registrar.list.approximate')}</Notice>
  </div>{/if}
{#if list.page && total === 0}<EmptyList />{/if}
<div
  id="attendee-rows"
  class="scroll"
  class:grow={total > 0}
  role="grid"
  aria-label={t('registrar.list.label')}
  aria-busy={list.page?.query !== registrar.search.query}
  aria-rowcount={total}
  aria-multiselectable="true"
  tabindex={total > 0 ? 0 : -1}
>
  <Virtualizer
    bind:this={rows}
    data={placeholders}
    itemSize={rowHeight}
    bufferSize={2 * rowHeight}
    onscroll={reportViewport}
    onresize={reportViewport}
  >
    {#snippet children(_place, index)}
      {@const row = list.rowAt(index)}
      <div class="place">
        {#if row}<AttendeeRow {row} {index} />{/if}
      </div>
    {/snippet}
  </Virtualizer>
</div>
{#if list.page?.cutShort}<p class="more soft small">
    {t('registrar.list.cutShort', { count: total })}
  </p>{/if}

<style>
  [role='grid'] {
    outline-offset: -0.15rem;
  }
  .place {
    height: round(3.625rem, 1px);
    border-bottom: 1px solid var(--line);
  }
  .remark {
    padding: 0.5rem;
  }
  .more {
    padding: 0.375rem 1rem;
    border-top: 1px solid var(--line);
  }
</style>

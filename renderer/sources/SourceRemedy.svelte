<!-- The button that unblocks a source: enter a new key, or review its changes. -->
<script lang="ts">
  import type { SourceListing } from '#shared/sources/source';
  import { useFoyer } from '../ui/context';
  import { t } from '../ui/messages';
  import { sourceName } from './sourceName';

  const { source }: { source: SourceListing } = $props();
  const { importer } = useFoyer();
</script>

{#if source.waitsFor === 'key'}
  <button onclick={() => (importer.connecting = source)}>{t('sources.enterKey')}</button>
{:else if source.waitsFor}
  <button onclick={() => importer.review(source.id, sourceName(source))}>
    {t('sources.review')}
  </button>
{/if}

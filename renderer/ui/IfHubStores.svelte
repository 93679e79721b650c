<!-- Offers a feature only if the hub can store it. With an older hub, it says why the feature is missing. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { needsNewerHub, type FeatureName } from '#shared/protocol/features';
  import { useFoyer } from './context';
  import { format } from './messages';
  import Notice from './Notice.svelte';

  const { feature, children }: { feature: FeatureName; children?: Snippet } = $props();
  const { live } = useFoyer();
</script>

{#if live.hubStores(feature)}
  {@render children?.()}
{:else}
  <Notice tone="info">{format(needsNewerHub(feature))}</Notice>
{/if}

<!-- Tells staff that this station's check-in list was removed, and that it now uses the main entrance. -->
<script lang="ts">
  import { doorOf } from '#shared/checkIn/verdict';
  import { useFoyer } from '../ui/context';
  import { t } from '../ui/messages';
  import Notice from '../ui/Notice.svelte';
  import { shownName } from '../ui/shownName';

  /** Saves the fallback list as the station's choice, which hides the notice. */
  const { acknowledge }: { acknowledge: (listId: string) => unknown } = $props();
  const { live } = useFoyer();
  const { list, direction } = $derived(doorOf(live.settings.lists, live.preferences));
</script>

{#if live.get('settings') && list.id !== live.preferences.listId}
  <Notice tone="warn">
    <strong>{t('registrar.door.removed')}</strong>
    {t('registrar.door.removedHint', { list: shownName(list.name), direction })}
    {#snippet action()}
      <button onclick={() => acknowledge(list.id)}>{t('registrar.door.acknowledge')}</button>
    {/snippet}
  </Notice>
{/if}

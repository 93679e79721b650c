<!-- A station whose list has gone falls back to the main entrance, and says so until staff have seen it. -->
<script lang="ts">
  import { doorOf } from '#shared/checkIn/verdict';
  import { useFoyer } from '../ui/context';
  import { t } from '../ui/messages';
  import Notice from '../ui/Notice.svelte';
  import { shownName } from '../ui/shownName';

  /** Makes the list that the station has fallen back to its chosen one. */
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

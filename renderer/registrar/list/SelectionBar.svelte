<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import Printer from '@lucide/svelte/icons/printer';
  import { localSheet } from '../../print/localSheet';
  import { call } from '../../ui/bridge';
  import { useFoyer } from '../../ui/context';
  import { t } from '../../ui/messages';
  import { savedFileMessage } from '../../ui/savedFileMessage';
  import { useRegistrar } from '../registrarState.svelte';

  const { live, toasts } = useFoyer();
  const registrar = useRegistrar();
  const ids = $derived([...registrar.selected]);
</script>

<div class="row tight wrap">
  <strong>{t('registrar.selection.count', { count: ids.length })}</strong>
  <button class="quiet" onclick={() => registrar.selected.clear()}>
    {t('registrar.selection.clear')}
  </button>
  <span class="grow"></span>
  <button onclick={() => toasts.attempt(call('print.badges', ids))}>
    <Printer />{t('registrar.selection.print')}
  </button>
  {#if !live.session?.lock.locked}
    <button
      onclick={() =>
        toasts.attempt(call('print.toPdf', { ids, sheet: localSheet() }), savedFileMessage)}
    >
      <FileDown />{t('registrar.selection.savePdf')}
    </button>
  {/if}
  <button class="primary" onclick={() => registrar.checkIn(ids)}>
    {t(`registrar.selection.action.${registrar.door.action}`, { count: ids.length })}
  </button>
</div>

<style>
  div {
    padding-block: 0.5rem;
    padding-inline: 1rem 0.5rem;
    background: var(--accent-wash);
    border-top: 1px solid var(--line);
  }
</style>

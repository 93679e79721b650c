<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import Printer from '@lucide/svelte/icons/printer';
  import { localSheet } from '../print/localSheet';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import { common } from '../ui/text';
  import { useRegistrar } from './registrarState.svelte';
  import { text } from './text';

  const { live, toasts } = useFoyer();
  const registrar = useRegistrar();
  const ids = $derived([...registrar.selected]);
</script>

<div class="row tight wrap">
  <strong>{text.selected(ids.length)}</strong>
  <button class="quiet" onclick={() => registrar.selected.clear()}>{text.clearSelection}</button>
  <span class="grow"></span>
  <button onclick={() => toasts.attempt(call('print.badges', ids))}>
    <Printer />{text.printBadges}
  </button>
  {#if !live.session?.lock.locked}
    <button
      onclick={() =>
        toasts.attempt(call('print.toPdf', { ids, sheet: localSheet() }), common.savedFile)}
    >
      <FileDown />{text.savePdf}
    </button>
  {/if}
  <button class="primary" onclick={() => registrar.checkIn(ids)}>
    {text.actOnAll(text.act[registrar.door.door.direction], ids.length)}
  </button>
</div>

<style>
  div {
    padding: 0.5rem 0.5rem 0.5rem 1rem;
    background: var(--accent-wash);
    border-top: 1px solid var(--line);
  }
</style>

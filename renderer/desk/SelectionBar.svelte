<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import Printer from '@lucide/svelte/icons/printer';
  import { localSheet } from '../print/localSheet';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import { common } from '../ui/text';
  import { useDesk } from './deskState.svelte';
  import { text } from './text';

  const { news, toasts } = useFoyer();
  const desk = useDesk();
  const ids = $derived([...desk.selected]);
</script>

<div class="row tight wrap">
  <strong>{text.selected(ids.length)}</strong>
  <button class="quiet" onclick={() => desk.selected.clear()}>{text.clearSelection}</button>
  <span class="grow"></span>
  <button onclick={() => toasts.attempt(call('print.badges', ids))}>
    <Printer />{text.printBadges}
  </button>
  {#if !news.session?.lock.locked}
    <button
      onclick={() =>
        toasts.attempt(call('print.toPdf', { ids, sheet: localSheet() }), common.savedFile)}
    >
      <FileDown />{text.savePdf}
    </button>
  {/if}
  <button class="primary" onclick={() => desk.checkIn(ids)}>
    {text.actOnAll(text.act[desk.door.door.direction], ids.length)}
  </button>
</div>

<style>
  div {
    padding: 0.5rem 0.5rem 0.5rem 1rem;
    background: var(--accent-wash);
    border-top: 1px solid var(--line);
  }
</style>

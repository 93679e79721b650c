<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import Files from '@lucide/svelte/icons/files';
  import type { PersonalDocument } from '#shared/documents/personalDocument';
  import type { Order, Selection } from '#shared/screens/selection';
  import OrderField from '../people/OrderField.svelte';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import { t } from '../ui/messages';
  import { savedFileMessage } from '../ui/savedFileMessage';

  const { what, people }: { what: PersonalDocument; people: Selection | null } = $props();
  const { live, toasts } = useFoyer();
  let order = $state.raw<Order | null>(null);
  const disabled = $derived(Boolean(live.get('pdfProgress')));

  const saveTogether = (): unknown =>
    toasts.attempt(call('documents.saveTogether', { what, people, order }), savedFileMessage);
  const saveApart = (): unknown =>
    toasts.attempt(
      call('documents.saveApart', { what, people, order }),
      (saved) => saved && t('documents.savedApart', saved),
    );
</script>

<div class="row wrap">
  <OrderField bind:order />
  <button {disabled} onclick={saveTogether}><FileDown />{t('documents.saveTogether')}</button>
  <button {disabled} onclick={saveApart}><Files />{t('documents.saveApart')}</button>
</div>

<style>
  div {
    align-items: flex-end;
  }
</style>

<script lang="ts">
  import Dialog from '../ui/Dialog.svelte';
  import { takeFocus } from '../ui/focus';
  import { t } from '../ui/messages';
  import { useUnsavedEdits } from '../ui/unsavedEdits.svelte';

  const { page }: { page: string } = $props();
  const edits = useUnsavedEdits();
</script>

<Dialog title={t('settings.unsaved.title')} onclose={() => edits.keepEditing()}>
  <p>{t('settings.unsaved.text', { page })}</p>
  <div class="row wrap">
    <button class="danger" onclick={() => edits.discard()}>{t('common.discard')}</button>
    <span class="grow"></span>
    <button onclick={() => edits.keepEditing()}>{t('common.keepEditing')}</button>
    <button class="primary" onclick={() => edits.save()} {@attach takeFocus}>
      {t('common.save')}
    </button>
  </div>
</Dialog>

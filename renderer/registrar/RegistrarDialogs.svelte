<script lang="ts">
  import AttentionList from '../attention/AttentionList.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { useRegistrar } from './registrarState.svelte';
  import EditAttendee from './EditAttendee.svelte';
  import NewAttendee from './NewAttendee.svelte';
  import Shortcuts from './Shortcuts.svelte';
  import { text } from './text';

  const registrar = useRegistrar();
  const onclose = (): void => void registrar.closeDialog();
</script>

{#if registrar.dialog?.kind === 'new'}
  <Dialog title={text.newAttendee} {onclose}><NewAttendee name={registrar.dialog.name} /></Dialog>
{:else if registrar.dialog?.kind === 'edit'}
  <Dialog title={text.editAttendee} {onclose}>
    <EditAttendee attendee={registrar.dialog.attendee} />
  </Dialog>
{:else if registrar.dialog?.kind === 'attention'}
  <Dialog title={text.attention} wide {onclose}><AttentionList /></Dialog>
{:else if registrar.dialog?.kind === 'shortcuts'}
  <Dialog title={text.shortcuts} {onclose}><Shortcuts /></Dialog>
{/if}

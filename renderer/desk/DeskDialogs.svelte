<script lang="ts">
  import AttentionList from '../attention/AttentionList.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { useDesk } from './deskState.svelte';
  import EditAttendee from './EditAttendee.svelte';
  import NewAttendee from './NewAttendee.svelte';
  import Shortcuts from './Shortcuts.svelte';
  import { text } from './text';

  const desk = useDesk();
  const onclose = (): void => void desk.closeDialog();
</script>

{#if desk.dialog?.kind === 'new'}
  <Dialog title={text.newAttendee} {onclose}><NewAttendee name={desk.dialog.name} /></Dialog>
{:else if desk.dialog?.kind === 'edit'}
  <Dialog title={text.editAttendee} {onclose}>
    <EditAttendee attendee={desk.dialog.attendee} />
  </Dialog>
{:else if desk.dialog?.kind === 'attention'}
  <Dialog title={text.attention} wide {onclose}><AttentionList /></Dialog>
{:else if desk.dialog?.kind === 'shortcuts'}
  <Dialog title={text.shortcuts} {onclose}><Shortcuts /></Dialog>
{/if}

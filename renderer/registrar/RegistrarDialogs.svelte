<script lang="ts">
  import AttentionList from '../attention/AttentionList.svelte';
  import { useFoyer } from '../ui/context';
  import Dialog from '../ui/Dialog.svelte';
  import { t } from '../ui/messages';
  import { useRegistrar } from './registrarState.svelte';
  import GiveWristband from './codes/GiveWristband.svelte';
  import ReplaceBadge from './codes/ReplaceBadge.svelte';
  import AddNote from './forms/AddNote.svelte';
  import EditAttendee from './forms/EditAttendee.svelte';
  import EraseAttendee from './forms/EraseAttendee.svelte';
  import MergeAttendees from './forms/MergeAttendees.svelte';
  import NewAttendee from './forms/NewAttendee.svelte';
  import PrintCertificate from './forms/PrintCertificate.svelte';
  import SeveralPeople from './forms/SeveralPeople.svelte';
  import CashBox from './payments/CashBox.svelte';
  import PayHere from './payments/PayHere.svelte';
  import Shortcuts from './Shortcuts.svelte';

  const { live } = useFoyer();
  const registrar = useRegistrar();
  const onclose = (): void => void registrar.closeDialog();
</script>

{#if registrar.dialog?.kind === 'new'}
  <Dialog title={t('registrar.new.title')} guardsInput {onclose}>
    <NewAttendee name={registrar.dialog.name} />
  </Dialog>
{:else if registrar.dialog?.kind === 'edit'}
  <Dialog title={t('registrar.edit.title')} wide={live.columns.length > 0} guardsInput {onclose}>
    <EditAttendee attendee={registrar.dialog.attendee} />
  </Dialog>
{:else if registrar.dialog?.kind === 'merge'}
  <Dialog title={t('registrar.merge.title')} wide {onclose}>
    <MergeAttendees attendee={registrar.dialog.attendee} other={registrar.dialog.other} />
  </Dialog>
{:else if registrar.dialog?.kind === 'note'}
  <Dialog title={t('registrar.note.title')} guardsInput {onclose}>
    <AddNote attendee={registrar.dialog.attendee} />
  </Dialog>
{:else if registrar.dialog?.kind === 'pay'}
  <Dialog title={t('payments.paidHere')} {onclose}>
    <PayHere attendee={registrar.dialog.attendee} />
  </Dialog>
{:else if registrar.dialog?.kind === 'cash-box'}
  <Dialog title={t('payments.cashBox')} wide {onclose}><CashBox /></Dialog>
{:else if registrar.dialog?.kind === 'wristband'}
  <Dialog title={t('wristbands.one')} {onclose}>
    <GiveWristband attendee={registrar.dialog.attendee} />
  </Dialog>
{:else if registrar.dialog?.kind === 'replace-badge'}
  <Dialog title={t('badges.replace')} {onclose}>
    <ReplaceBadge attendee={registrar.dialog.attendee} />
  </Dialog>
{:else if registrar.dialog?.kind === 'certificate'}
  <Dialog title={t('certificates.first.title')} {onclose}>
    <PrintCertificate attendee={registrar.dialog.attendee} />
  </Dialog>
{:else if registrar.dialog?.kind === 'erase'}
  <Dialog title={t('registrar.erase.title')} {onclose}>
    <EraseAttendee attendee={registrar.dialog.attendee} />
  </Dialog>
{:else if registrar.dialog?.kind === 'several'}
  <Dialog title={t('registrar.several.title')} {onclose}>
    <SeveralPeople isOfFilter={registrar.dialog.isOfFilter} />
  </Dialog>
{:else if registrar.dialog?.kind === 'attention'}
  <Dialog title={t('registrar.attention')} wide {onclose}><AttentionList /></Dialog>
{:else if registrar.dialog?.kind === 'shortcuts'}
  <Dialog title={t('registrar.shortcuts.title')} {onclose}><Shortcuts /></Dialog>
{/if}

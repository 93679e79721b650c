<!-- What a desk does often has a button. What is rare, or hard to take back, is in the menu. -->
<script lang="ts">
  import Award from '@lucide/svelte/icons/award';
  import Banknote from '@lucide/svelte/icons/banknote';
  import Eraser from '@lucide/svelte/icons/eraser';
  import IdCard from '@lucide/svelte/icons/id-card';
  import Merge from '@lucide/svelte/icons/merge';
  import MessageSquarePlus from '@lucide/svelte/icons/message-square-plus';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Printer from '@lucide/svelte/icons/printer';
  import Trash from '@lucide/svelte/icons/trash-2';
  import Watch from '@lucide/svelte/icons/watch';
  import type { Attendee } from '#shared/attendees/attendee';
  import { call } from '../../ui/bridge';
  import { useFoyer } from '../../ui/context';
  import IconButton from '../../ui/IconButton.svelte';
  import Menu, { type MenuItem } from '../../ui/Menu.svelte';
  import { t } from '../../ui/messages';
  import { mayPay } from '../payments/mayPay';
  import { useRegistrar, type PersonDialog } from '../registrarState.svelte';

  const { attendee }: { attendee: Attendee } = $props();
  const { live, toasts } = useFoyer();
  const registrar = useRegistrar();
  const open = (kind: PersonDialog | 'merge') => (): unknown =>
    (registrar.dialog = { kind, attendee });
  const offerIf = (isOffered: boolean, item: MenuItem): MenuItem[] => (isOffered ? [item] : []);

  const items = $derived([
    ...offerIf(live.hubStores('notes'), {
      icon: MessageSquarePlus,
      label: t('registrar.note.add'),
      run: open('note'),
    }),
    ...offerIf(mayPay(attendee, live.settings), {
      icon: Banknote,
      label: t('payments.open'),
      run: open('pay'),
    }),
    ...offerIf(live.settings.wristbands.inUse, {
      icon: Watch,
      label: t('wristbands.open'),
      run: open('wristband'),
    }),
    ...offerIf(live.hubStores('lostBadges'), {
      icon: IdCard,
      label: t('badges.openReplace'),
      run: open('replace-badge'),
    }),
    ...offerIf(live.settings.certificate.inUse && attendee.name !== null, {
      icon: Award,
      label: t('certificates.open'),
      run: open('certificate'),
    }),
    { icon: Merge, label: t('registrar.merge.open'), run: open('merge') },
    {
      icon: Trash,
      label: t('registrar.details.delete'),
      run: () => registrar.remove(attendee),
      isDangerous: true,
    },
    ...offerIf(live.isOrganiser && live.isStaff && live.hubStores('erasing'), {
      icon: Eraser,
      label: t('registrar.details.erase'),
      run: open('erase'),
      isDangerous: true,
    }),
  ]);
</script>

<IconButton icon={Pencil} label={t('common.edit')} onclick={open('edit')} />
<IconButton
  icon={Printer}
  label={t('registrar.details.print')}
  onclick={() => toasts.attempt(call('print.badges', [attendee.id]))}
/>
<Menu label={t('registrar.details.more')} {items} />

<script lang="ts">
  import ListChecks from '@lucide/svelte/icons/list-checks';
  import { localSheet } from '../print/localSheet';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import { t } from '../ui/messages';
  import { savedFileMessage } from '../ui/savedFileMessage';

  const { listId }: { listId: string } = $props();
  const { toasts } = useFoyer();
</script>

<button
  onclick={() =>
    toasts.attempt(call('print.roll', { listId, sheet: localSheet() }), savedFileMessage)}
>
  <ListChecks />{t('inside.saveRoll')}
</button>

<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import type { Order, Selection } from '#shared/screens/selection';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import { t } from '../ui/messages';
  import { savedFileMessage } from '../ui/savedFileMessage';
  import OrderField from './OrderField.svelte';

  const { people }: { people: Selection | null } = $props();
  const { toasts } = useFoyer();
  const sheets = ['A4', 'Letter', null] as const;
  let order = $state.raw<Order | null>(null);
</script>

<OrderField bind:order />
<div class="row wrap">
  {#each sheets as sheet (sheet)}
    <button
      onclick={() =>
        toasts.attempt(call('print.toPdf', { people, order, sheet }), savedFileMessage)}
    >
      <FileDown />{t(`settings.badges.sheet.${sheet ?? 'single'}`)}
    </button>
  {/each}
</div>

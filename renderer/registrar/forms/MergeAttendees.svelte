<!-- Merges two entries of one person: first the choice of the other entry, then both side by side. -->
<script lang="ts">
  import ArrowLeftRight from '@lucide/svelte/icons/arrow-left-right';
  import { untrack } from 'svelte';
  import type { Attendee } from '#shared/attendees/attendee';
  import { inOrderOfKeeping } from '#shared/attendees/mergeByHand';
  import { call } from '../../ui/bridge';
  import { useFoyer } from '../../ui/context';
  import Form from '../../ui/Form.svelte';
  import { t } from '../../ui/messages';
  import { useRegistrar } from '../registrarState.svelte';
  import MergeTable from './MergeTable.svelte';
  import OtherEntry from './OtherEntry.svelte';

  const { attendee, other }: { attendee: Attendee; other?: Attendee } = $props();
  const { toasts } = useFoyer();
  const registrar = useRegistrar();
  let pair = $state.raw(untrack(() => other && inOrderOfKeeping(attendee, other)));

  async function merge(kept: Attendee, duplicate: Attendee): Promise<void> {
    await call('attention.merge', { id: duplicate.id, into: kept.id });
    registrar.send({ type: 'untick-all' });
    toasts.say(
      t('registrar.merge.done', { name: kept.name ?? duplicate.name ?? t('common.noName') }),
    );
    await toasts.attempt(registrar.reveal((await call('desk.get', kept)) ?? kept));
  }
</script>

{#if pair}
  {@const [kept, duplicate] = pair}
  <Form onsubmit={() => merge(kept, duplicate)}>
    <MergeTable {kept} {duplicate} />
    <p class="soft small">{t('registrar.merge.hint')}</p>
    {#snippet actions()}
      <button type="button" onclick={() => (pair = [duplicate, kept])}>
        <ArrowLeftRight />{t('registrar.merge.swap')}
      </button>
      <span class="grow"></span>
      <button type="button" onclick={() => registrar.closeDialog()}>{t('common.cancel')}</button>
      <button class="primary">{t('attention.merge')}</button>
    {/snippet}
  </Form>
{:else}
  <OtherEntry {attendee} onchoose={(chosen) => (pair = inOrderOfKeeping(attendee, chosen))} />
{/if}

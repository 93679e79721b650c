<script lang="ts">
  import type { Attendee } from '#shared/attendees/attendee';
  import { printsOf } from '#shared/attendees/history';
  import { call } from '../../ui/bridge';
  import Form from '../../ui/Form.svelte';
  import { t } from '../../ui/messages';
  import Notice from '../../ui/Notice.svelte';
  import { useRegistrar } from '../registrarState.svelte';

  const { attendee }: { attendee: Attendee } = $props();
  const registrar = useRegistrar();
  const name = $derived(attendee.name ?? t('common.noName'));
  const prints = $derived(printsOf(attendee).length);

  async function replace(): Promise<void> {
    await call('desk.replaceBadge', { id: attendee.id });
    await registrar.closeDialog();
  }
</script>

<Form onsubmit={replace}>
  <p>{t('badges.replaceHint', { name })}</p>
  {#if prints > 0}
    <Notice tone={prints > 1 ? 'warn' : 'info'}>
      {t('badges.nextPrint', { place: prints + 1 })}
    </Notice>
  {/if}
  {#snippet actions()}
    <button type="button" onclick={() => registrar.closeDialog()}>{t('common.cancel')}</button>
    <button class="primary">{t('badges.replace')}</button>
  {/snippet}
</Form>

<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Merge from '@lucide/svelte/icons/merge';
  import Printer from '@lucide/svelte/icons/printer';
  import { call } from '../../ui/bridge';
  import { useFoyer } from '../../ui/context';
  import { t } from '../../ui/messages';
  import { useRegistrar } from '../registrarState.svelte';

  const { live, toasts } = useFoyer();
  const registrar = useRegistrar();
  const ids = $derived(registrar.ticked);
  const isAimedAt = $derived(registrar.aim === 'ticks');

  async function merge(): Promise<void> {
    const [attendee, other] = await Promise.all(ids.map((id) => call('desk.get', { id })));
    if (attendee) registrar.dialog = { kind: 'merge', attendee, other: other ?? undefined };
  }
</script>

<div class="row tight wrap">
  <strong>{t('registrar.selection.count', { count: ids.length })}</strong>
  <button class="quiet" onclick={() => registrar.send({ type: 'untick-all' })}>
    {t('registrar.selection.clear')}
  </button>
  <span class="grow"></span>
  {#if ids.length === 2}
    <button onclick={() => toasts.attempt(merge())}><Merge />{t('registrar.merge.open')}</button>
  {/if}
  <button onclick={() => toasts.attempt(call('print.badges', ids))}>
    <Printer />{t('registrar.selection.print')}
  </button>
  {#if !live.session?.lock.locked}
    <button
      class="icon"
      aria-label={t('registrar.several.title')}
      title={t('registrar.several.title')}
      onclick={() => (registrar.dialog = { kind: 'several', isOfFilter: false })}
    >
      <Ellipsis />
    </button>
  {/if}
  <button class:primary={isAimedAt} onclick={() => registrar.send({ type: 'choose', ids })}>
    {t(`registrar.selection.action.${registrar.action}`, { count: ids.length })}
    {#if isAimedAt}<kbd aria-hidden="true">{t('key.enter')}</kbd>{/if}
  </button>
</div>

<style>
  div {
    padding-block: 0.5rem;
    padding-inline: 1rem 0.5rem;
    background: var(--accent-wash);
    border-top: 1px solid var(--line);
  }
</style>

<script lang="ts">
  import Undo from '@lucide/svelte/icons/undo-2';
  import X from '@lucide/svelte/icons/x';
  import { fieldLabel } from '../../ui/fieldLabel';
  import IconButton from '../../ui/IconButton.svelte';
  import { t } from '../../ui/messages';
  import { useRegistrar } from '../registrarState.svelte';

  const registrar = useRegistrar();
  const { bulk } = registrar;

  function undo(): void {
    void bulk.undo();
    registrar.view.focusSearch?.();
  }
</script>

{#if bulk.state}
  <div class="row tight" role="status">
    {#if bulk.state === 'working'}
      <span>{t('registrar.several.working')}</span>
    {:else}
      {@const { count, change } = bulk.state}
      <span class="grow clip">
        {count === null ? t('registrar.several.failed') : t('registrar.several.changed', { count })}
        {#if change}<span class="soft">
            <bdi>{change.field === 'alert' ? t('field.alert') : fieldLabel(change.field)}</bdi>:
            <bdi>{change.value || t('people.noValue')}</bdi>
          </span>{/if}
      </span>
      {#if count !== 0}<button onclick={undo}><Undo />{t('registrar.several.undo')}</button>{/if}
      <IconButton icon={X} label={t('common.dismiss')} onclick={() => (bulk.state = null)} />
    {/if}
  </div>
{/if}

<style>
  div {
    min-height: calc(var(--target) + 0.5rem);
    padding-inline: 1rem 0.5rem;
    background: var(--sunken);
    border-top: 1px solid var(--line);
  }
</style>

<script lang="ts">
  import { call } from '../../../ui/bridge';
  import { useFoyer } from '../../../ui/context';
  import Dialog from '../../../ui/Dialog.svelte';
  import Form from '../../../ui/Form.svelte';
  import { t } from '../../../ui/messages';
  import Notice from '../../../ui/Notice.svelte';
  import { savedFileMessage } from '../../../ui/savedFileMessage';
  import Panel from '../../Panel.svelte';

  const { live, toasts } = useFoyer();
  const isDemo = $derived(Boolean(live.session?.demoNetwork));
  const refused = $derived(
    live.get('attention')?.refusals.flatMap(({ types }) => types).length ?? 0,
  );
  const unsent = $derived((live.get('connection')?.waiting ?? 0) + refused);
  let isErasing = $state(false);
</script>

<Panel title={t('settings.station.thisComputer')} hint={live.session?.folder}>
  <div class="row wrap">
    <button onclick={() => toasts.attempt(call('event.close'))}>
      {isDemo ? t('settings.station.leaveDemo') : t('settings.station.close')}
    </button>
    {#if isDemo}
      <button onclick={() => toasts.attempt(call('demo.reset'))}>
        {t('settings.station.resetDemo')}
      </button>
    {:else}
      <button class="danger" onclick={() => (isErasing = true)}>
        {t('settings.station.erase')}
      </button>
    {/if}
  </div>
</Panel>

{#if isErasing}
  <Dialog title={t('settings.station.erase')} onclose={() => (isErasing = false)}>
    <Form onsubmit={() => call('event.erase', { unsent })}>
      <p>
        {live.session?.hosting ? t('settings.station.eraseHost') : t('settings.station.eraseCopy')}
      </p>
      {#if unsent > 0}<Notice tone="bad">
          {t('settings.station.eraseUnsent', { count: unsent })}
        </Notice>{/if}
      {#snippet actions()}
        {#if unsent > 0}<button
            type="button"
            onclick={() => toasts.attempt(call('export.unsent'), savedFileMessage)}
          >
            {t('settings.station.exportUnsent')}
          </button>{/if}
        <button type="button" onclick={() => (isErasing = false)}>{t('common.cancel')}</button>
        <button class="danger">{t('settings.station.eraseNow')}</button>
      {/snippet}
    </Form>
  </Dialog>
{/if}

<!-- "Let other stations join". Turning it off also cuts off those that have joined, so it names them first. -->
<script lang="ts">
  import { isInUse, type StationEntry } from '#shared/protocol/roles';
  import { call } from '../../ui/bridge';
  import Check from '../../ui/Check.svelte';
  import { useFoyer } from '../../ui/context';
  import Dialog from '../../ui/Dialog.svelte';
  import Form from '../../ui/Form.svelte';
  import { t } from '../../ui/messages';
  import Notice from '../../ui/Notice.svelte';

  const { stations = [] }: { stations?: StationEntry[] } = $props();
  const { live, toasts } = useFoyer();
  const sharing = $derived(live.session?.sharing);
  const joined = $derived(joinedAmong(stations));
  let wouldBeCutOff = $state.raw<string[]>([]);
  const onclose = (): void => void (wouldBeCutOff = []);

  function joinedAmong(entries: StationEntry[]): string[] {
    return entries.filter((each) => !each.isHost && isInUse(each)).map(({ name }) => name);
  }

  function addressHint(urls: string[]): string {
    const [preferred = '', ...others] = urls.map((url) => url.replace('https://', ''));
    const addresses = others.reduce(
      (first, second) => t('settings.stations.eitherAddress', { first, second }),
      preferred,
    );
    return t('settings.stations.address', { addresses });
  }

  async function share(on: boolean): Promise<void> {
    // The page's list may not have arrived yet, or may lack a station that has just joined.
    if (!on) wouldBeCutOff = joinedAmong(await call('stations.list'));
    if (wouldBeCutOff.length === 0) await call('stations.share', on);
  }
</script>

<Check
  label={t('settings.stations.share')}
  hint={sharing ? addressHint(sharing.urls) : t('settings.stations.shareHint')}
  checked={Boolean(sharing)}
  onchange={(on) => toasts.attempt(share(on))}
/>
<!-- The demo's second desk reaches the hub without sharing. -->
{#if !sharing && joined.length > 0 && !live.session?.demoNetwork}
  <Notice tone="warn">{t('settings.stations.cutOff.now', { names: joined })}</Notice>
{/if}

{#if wouldBeCutOff.length > 0}
  <Dialog title={t('settings.stations.cutOff.title')} {onclose}>
    <Form onsubmit={() => call('stations.share', false).then(onclose)}>
      <Notice tone="warn">{t('settings.stations.cutOff.who', { names: wouldBeCutOff })}</Notice>
      <p>{t('settings.stations.cutOff.effect')}</p>
      {#snippet actions()}
        <button type="button" onclick={onclose}>{t('common.cancel')}</button>
        <button class="danger">{t('settings.stations.cutOff.confirm')}</button>
      {/snippet}
    </Form>
  </Dialog>
{/if}

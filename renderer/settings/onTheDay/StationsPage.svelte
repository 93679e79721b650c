<script lang="ts">
  import { onMount } from 'svelte';
  import { call } from '../../ui/bridge';
  import Check from '../../ui/Check.svelte';
  import { useFoyer } from '../../ui/context';
  import { t } from '../../ui/messages';
  import Notice from '../../ui/Notice.svelte';
  import InviteForm from './InviteForm.svelte';
  import { describeOlderStations } from './olderStations';
  import Panel from '../Panel.svelte';
  import StandbyList from './StandbyList.svelte';
  import { StationList } from './stationList.svelte';
  import StationTable from './StationTable.svelte';

  const { live, toasts } = useFoyer();
  const sharing = $derived(live.session?.sharing);
  const isHost = $derived(live.session?.hosting);
  const list = new StationList(toasts);
  onMount(() => list.watch());

  function addressHint(urls: string[]): string {
    const [preferred = '', ...others] = urls.map((url) => url.replace('https://', ''));
    const addresses = others.reduce(
      (first, second) => t('settings.stations.eitherAddress', { first, second }),
      preferred,
    );
    return t('settings.stations.address', { addresses });
  }
</script>

{#if list.failure}<Notice tone="warn">{list.failure}</Notice>{/if}
<Panel title={t('settings.stations.joining')}>
  {#if isHost}
    <Check
      label={t('settings.stations.share')}
      hint={sharing ? addressHint(sharing.urls) : t('settings.stations.shareHint')}
      checked={Boolean(sharing)}
      onchange={(on) => toasts.attempt(call('stations.share', on))}
    />
  {/if}
  {#if (sharing || !isHost) && list.stations}<InviteForm stations={list.stations} />{/if}
</Panel>
{#if list.stations}
  {#each describeOlderStations(list.stations, live.settings) as { id, tone, text } (id)}
    <Notice {tone}>{text}</Notice>
  {/each}
  <StandbyList stations={list.stations} />
  <Panel><StationTable stations={list.stations} change={(work) => list.change(work)} /></Panel>
{/if}

<script lang="ts">
  import { onMount } from 'svelte';
  import { isInUse } from '#shared/protocol/roles';
  import { useFoyer } from '../../ui/context';
  import { t } from '../../ui/messages';
  import Notice from '../../ui/Notice.svelte';
  import InviteForm from './InviteForm.svelte';
  import { describeOlderStations } from './olderStations';
  import Panel from '../Panel.svelte';
  import PhonesPanel from './PhonesPanel.svelte';
  import SharingSwitch from './SharingSwitch.svelte';
  import StandbyList from './StandbyList.svelte';
  import { StationList } from './stationList.svelte';
  import StationTable from './StationTable.svelte';

  const { live, toasts } = useFoyer();
  const sharing = $derived(live.session?.sharing);
  const isHost = $derived(live.session?.hosting);
  const list = new StationList(toasts);
  onMount(() => list.watch());
</script>

{#if list.failure}<Notice tone="warn">{list.failure}</Notice>{/if}
<Panel title={t('settings.stations.joining')}>
  {#if isHost}<SharingSwitch stations={list.stations} />{/if}
  {#if (sharing || !isHost) && list.stations}<InviteForm stations={list.stations} />{/if}
</Panel>
{#if list.stations}
  {#if live.hubStores('phones')}<PhonesPanel />{/if}
  {#each describeOlderStations(list.stations, live) as { id, tone, text } (id)}
    <Notice {tone}>{text}</Notice>
  {/each}
  <StandbyList stations={list.stations.filter(isInUse)} />
  <Panel><StationTable stations={list.stations} change={(work) => list.change(work)} /></Panel>
{/if}

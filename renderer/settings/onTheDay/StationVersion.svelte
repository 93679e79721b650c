<script lang="ts">
  import { version as ownVersion } from '#package';
  import type { StationEntry } from '#shared/protocol/roles';
  import { useFoyer } from '../../ui/context';
  import { t } from '../../ui/messages';

  const { station, isHost }: { station: StationEntry; isHost: boolean } = $props();
  const { live } = useFoyer();

  // An older hub does not list versions or formats, but this desk knows its own and the hub's.
  const version = $derived(station.id === live.get('identity')?.id ? ownVersion : station.version);
  const format = $derived(station.format ?? (isHost ? live.get('connection')?.hubFormat : null));
</script>

{#if version}
  <bdi>{version}</bdi>
{:else if format === 1 || format === 2}
  <!-- Both of these releases call themselves 0.1.0. Only their formats tell them apart. -->
  <bdi>0.1.0</bdi>
  <small class="soft">
    {format === 1 ? t('settings.stations.firstRelease') : t('settings.stations.secondRelease')}
  </small>
{:else}
  <span class="soft">{t('settings.stations.unknownVersion')}</span>
{/if}

<style>
  small {
    display: block;
  }
</style>

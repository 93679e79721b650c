<script lang="ts">
  import { deskRoles, hostStation, isInUse, type StationEntry } from '#shared/protocol/roles';
  import { call } from '../../ui/bridge';
  import Check from '../../ui/Check.svelte';
  import { useFoyer } from '../../ui/context';
  import { formatAge } from '../../ui/formats';
  import { t } from '../../ui/messages';
  import { shownName } from '../../ui/shownName';
  import TwoTapButton from '../../ui/TwoTapButton.svelte';
  import StationVersion from './StationVersion.svelte';

  interface Props {
    stations: StationEntry[];
    change(work: Promise<unknown>): Promise<void>;
  }
  const { stations, change }: Props = $props();
  const { live } = useFoyer();
  const inUse = $derived(stations.filter(isInUse));
  const former = $derived(stations.filter((station) => !isInUse(station)));
  let showsFormer = $state(false);

  /** The box follows the hub's answer, and not the click. */
  function setStandby(event: Event, id: string, standby: boolean): void {
    event.preventDefault();
    void change(call('stations.setStandby', { id, standby }));
  }
</script>

<table>
  <thead>
    <tr>
      <th>{t('settings.stations.name')}</th>
      <th>{t('settings.stations.mode')}</th>
      <th>{t('settings.stations.version')}</th>
      <th>{t('settings.stations.lastContact')}</th>
      <th>{t('settings.stations.waiting')}</th>
      <th>{t('settings.stations.standby')}</th>
      <th><span class="unseen">{t('settings.stations.actions')}</span></th>
    </tr>
  </thead>
  <tbody>
    {#each showsFormer ? [...inUse, ...former] : inUse as station (station.id)}
      {@const { id, name, role, listId, lastContactAt, waiting, revoked, replaced, standby } =
        station}
      {@const isHost = station.isHost ?? id === hostStation.id}
      <tr class:soft={revoked || replaced}>
        <td>
          <input
            aria-label={t('settings.stations.nameOf', { name })}
            maxlength="60"
            value={name}
            onchange={({ currentTarget }) =>
              change(call('stations.rename', { id, name: currentTarget.value }))}
          />
        </td>
        <td>
          {t(`role.${role}`)}{#if listId}<small class="soft">
              <bdi>{shownName(live.settings.lists.find((list) => list.id === listId)?.name)}</bdi>
            </small>{/if}
        </td>
        <td><StationVersion {station} {isHost} /></td>
        <td>
          {lastContactAt ? formatAge(lastContactAt, live.now) : t('settings.stations.never')}
          {#if replaced && !revoked}<span class="tag neutral">
              {t('settings.stations.replaced')}
            </span>{/if}
        </td>
        <td class="figures">{waiting}</td>
        <td>
          {#if isHost}
            <span class="tag good">{t('settings.stations.host')}</span>
          {:else if deskRoles.includes(role) && !revoked}
            <label>
              <input
                type="checkbox"
                aria-label={t('settings.stations.isStandby', { name })}
                checked={standby !== undefined}
                disabled={standby?.isFormerHost}
                onclick={(event) => setStandby(event, id, !standby)}
              />
            </label>
          {/if}
        </td>
        <td class="last">
          {#if revoked}
            <span class="tag neutral">{t('settings.stations.revoked')}</span>
          {:else if id === live.get('identity')?.id}
            <span class="tag info">{t('settings.stations.thisOne')}</span>
          {:else if !isHost}
            <TwoTapButton
              label={t('settings.stations.revoke')}
              sure={t('settings.stations.reallyRevoke')}
              onconfirm={() => change(call('stations.revoke', { id }))}
            />
          {/if}
        </td>
      </tr>
    {/each}
  </tbody>
</table>
{#if former.length > 0}
  <Check
    label={t('settings.stations.showFormer', { count: former.length })}
    checked={showsFormer}
    onchange={(isOn) => (showsFormer = isOn)}
  />
{/if}

<style>
  td {
    padding-block: 0.25rem;
  }
  td:first-child {
    padding-inline-start: 0;
  }
  input {
    font-weight: 570;
    border-color: var(--line);
  }
  label {
    display: grid;
    place-items: center;
    width: var(--target);
    height: var(--target);
    cursor: pointer;
  }
  small {
    display: block;
  }
  .last {
    width: 11rem;
    text-align: end;
  }
</style>

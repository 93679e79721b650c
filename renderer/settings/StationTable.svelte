<script lang="ts">
  import { onMount } from 'svelte';
  import { hostStation, type StationEntry } from '#shared/protocol/roles';
  import { second } from '#shared/time/clock';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import { formatAge } from '../ui/formats';
  import { errorText, t } from '../ui/messages';
  import Notice from '../ui/Notice.svelte';
  import TwoTapButton from '../ui/TwoTapButton.svelte';

  const { live, toasts } = useFoyer();
  let stations = $state.raw<StationEntry[]>([]);
  let failure = $state<string | null>(null);

  async function load(): Promise<void> {
    try {
      stations = await call('stations.list');
      failure = null;
    } catch (error) {
      failure = errorText(error);
    }
  }
  const change = (work: Promise<unknown>): Promise<void> => toasts.attempt(work).then(load);

  onMount(() => {
    void load();
    const timer = setInterval(load, 3 * second);
    return () => clearInterval(timer);
  });
</script>

{#if failure}<Notice tone="warn">{failure}</Notice>{/if}
<table>
  <thead>
    <tr>
      <th>{t('settings.stations.name')}</th><th>{t('settings.stations.mode')}</th><th>
        {t('settings.stations.lastContact')}
      </th><th>{t('settings.stations.waiting')}</th><th>
        <span class="unseen">{t('settings.stations.actions')}</span>
      </th>
    </tr>
  </thead>
  <tbody>
    {#each stations as { id, name, role, lastContactAt, waiting, revoked } (id)}
      <tr class:soft={revoked}>
        <td>
          <input
            aria-label={t('settings.stations.nameOf', { name })}
            maxlength="60"
            value={name}
            onchange={({ currentTarget }) =>
              change(call('stations.rename', { id, name: currentTarget.value }))}
          />
        </td>
        <td>{t(`role.${role}`)}</td>
        <td>{lastContactAt ? formatAge(lastContactAt, live.now) : t('settings.stations.never')}</td>
        <td class="figures">{waiting}</td>
        <td class="last">
          {#if revoked}
            <span class="tag neutral">{t('settings.stations.revoked')}</span>
          {:else if id === live.get('identity')?.id}
            <span class="tag info">{t('settings.stations.thisOne')}</span>
          {:else if id !== hostStation.id}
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

<style>
  td {
    padding-block: 0.25rem;
  }
  td:first-child {
    padding-left: 0;
  }
  input {
    font-weight: 570;
    border-color: var(--line);
  }
  .last {
    width: 11rem;
    text-align: end;
  }
</style>

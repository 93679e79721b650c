<script lang="ts">
  import type { CallOutput } from '#shared/protocol/ipc/calls';
  import { modes, type Role } from '#shared/protocol/roles';
  import { call } from '../ui/bridge';
  import Check from '../ui/Check.svelte';
  import { useFoyer } from '../ui/context';
  import Field from '../ui/Field.svelte';
  import { t } from '../ui/messages';
  import Panel from './Panel.svelte';
  import StationTable from './StationTable.svelte';

  const { live, toasts } = useFoyer();
  const sharing = $derived(live.session?.sharing);
  const isHost = $derived(live.session?.hosting);
  let role = $state<Role>('registrar');
  let invitation = $state.raw<CallOutput<'stations.invite'>>();

  function addressHint(urls: string[]): string {
    const [preferred = '', ...others] = urls.map((url) => url.replace('https://', ''));
    const addresses = others.reduce(
      (first, second) => t('settings.stations.eitherAddress', { first, second }),
      preferred,
    );
    return t('settings.stations.address', { addresses });
  }
</script>

<Panel title={t('settings.stations.joining')}>
  {#if isHost}
    <Check
      label={t('settings.stations.share')}
      hint={sharing ? addressHint(sharing.urls) : t('settings.stations.shareHint')}
      checked={Boolean(sharing)}
      onchange={(on) => toasts.attempt(call('stations.share', on))}
    />
  {/if}
  {#if sharing || !isHost}
    <div class="invite row">
      <Field label={t('settings.stations.role')}>
        <select bind:value={role} onchange={() => (invitation = undefined)}>
          {#each [...modes, 'organiser'] as const as option (option)}<option value={option}>
              {t(`role.${option}`)}
            </option>{/each}
        </select>
      </Field>
      <button
        class="primary"
        onclick={async () => (invitation = await toasts.attempt(call('stations.invite', role)))}
      >
        {t('settings.stations.invite')}
      </button>
    </div>
    {#if invitation && invitation.expiresAt > live.now}
      {@const [first, ...others] = invitation.codes}
      <div class="code stack tight">
        <output class="selectable" aria-label={t('settings.stations.code')}>{first}</output>
        <p class="small">
          {t('settings.stations.codeHint', { time: live.format.time(invitation.expiresAt) })}
        </p>
        {#if others.length > 0}<p class="soft small selectable">
            {t('settings.stations.otherNetworks', { codes: others })}
          </p>{/if}
      </div>
    {/if}
  {/if}
</Panel>
<Panel><StationTable /></Panel>

<style>
  .invite {
    align-items: flex-end;
  }
  select {
    width: 14rem;
  }
  .code {
    padding: 1rem 1.25rem;
    background: var(--accent-wash);
    border-radius: var(--radius);
  }
  output {
    font:
      650 1.5rem ui-monospace,
      monospace;
  }
</style>

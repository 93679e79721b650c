<script lang="ts">
  import type { CallOutput } from '#shared/protocol/ipc/calls';
  import { deskRoles, isInUse, modes, type Role, type StationEntry } from '#shared/protocol/roles';
  import { call } from '../../ui/bridge';
  import Check from '../../ui/Check.svelte';
  import { useFoyer } from '../../ui/context';
  import Field from '../../ui/Field.svelte';
  import { t } from '../../ui/messages';
  import JoinCodeCard from './JoinCodeCard.svelte';

  const { stations }: { stations: StationEntry[] } = $props();
  const { live, toasts } = useFoyer();
  let role = $state<Role>('registrar');
  let chosen = $state<boolean>();
  let invitation = $state.raw<CallOutput<'stations.invite'>>();
  const isFirstDesk = $derived(
    !stations.some((each) => deskRoles.includes(each.role) && !each.isHost && isInUse(each)),
  );
  const standby = $derived(deskRoles.includes(role) && (chosen ?? isFirstDesk));

  function setStandby(value: boolean): void {
    chosen = value;
    invitation = undefined;
  }

  async function invite(): Promise<void> {
    invitation = await toasts.attempt(call('stations.invite', { role, standby }));
  }
</script>

<div class="invite row">
  <Field label={t('settings.stations.role')}>
    <select bind:value={role} onchange={() => (invitation = undefined)}>
      {#each [...modes, 'organiser'] as const as option (option)}
        <option value={option}>{t(`role.${option}`)}</option>
      {/each}
    </select>
  </Field>
  <button class="primary" onclick={invite}>{t('settings.stations.invite')}</button>
</div>
{#if deskRoles.includes(role)}
  <Check
    label={t('settings.stations.asStandby')}
    hint={t('settings.stations.asStandbyHint')}
    checked={standby}
    onchange={setStandby}
  />
{/if}
{#if invitation && invitation.expiresAt > live.now}<JoinCodeCard {...invitation} />{/if}

<style>
  .invite {
    align-items: flex-end;
  }
  select {
    width: 14rem;
  }
</style>

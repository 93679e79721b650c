<script lang="ts">
  import type { CallOutput } from '#shared/protocol/ipc/calls';
  import { modes, type Role } from '#shared/protocol/roles';
  import { call } from '../ui/bridge';
  import Check from '../ui/Check.svelte';
  import { useFoyer } from '../ui/context';
  import Field from '../ui/Field.svelte';
  import { roleNames } from '../ui/text';
  import Panel from './Panel.svelte';
  import StationTable from './StationTable.svelte';
  import { text as all } from './text';

  const text = all.stations;
  const { live, toasts } = useFoyer();
  const sharing = $derived(live.session?.sharing);
  const isHost = $derived(live.session?.hosting);
  let role = $state<Role>('registrar');
  let invitation = $state.raw<CallOutput<'stations.invite'>>();
</script>

<Panel title={text.joining}>
  {#if isHost}
    <Check
      label={text.share}
      hint={sharing ? text.address(sharing.urls) : text.shareHint}
      checked={Boolean(sharing)}
      onchange={(on) => toasts.attempt(call('stations.share', on))}
    />
  {/if}
  {#if sharing || !isHost}
    <div class="invite row">
      <Field label={text.role}>
        <select bind:value={role} onchange={() => (invitation = undefined)}>
          {#each [...modes, 'organiser'] as const as option (option)}<option value={option}>
              {roleNames[option]}
            </option>{/each}
        </select>
      </Field>
      <button
        class="primary"
        onclick={async () => (invitation = await toasts.attempt(call('stations.invite', role)))}
      >
        {text.invite}
      </button>
    </div>
    {#if invitation && invitation.expiresAt > live.now}
      {@const [first, ...others] = invitation.codes}
      <div class="code stack tight">
        <output class="selectable" aria-label={text.code}>{first}</output>
        <p class="small">{text.codeHint(live.format.time(invitation.expiresAt))}</p>
        {#if others.length > 0}<p class="soft small selectable">
            {text.otherNetworks}
            {others.join(', ')}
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

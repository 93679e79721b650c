<script lang="ts">
  import type { CallInput } from '#shared/protocol/ipc/calls';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import { t } from '../ui/messages';
  import Segmented from '../ui/Segmented.svelte';
  import { shownName } from '../ui/shownName';
  import { useRegistrar } from './registrarState.svelte';

  const { live, toasts } = useFoyer();
  const registrar = useRegistrar();
  const { door } = $derived(registrar);

  function changeDoor(change?: CallInput<'preferences.setDoor'>): void {
    if (change) void toasts.attempt(call('preferences.setDoor', change));
    registrar.send({ type: 'dismiss' });
    registrar.view.focusSearch?.();
  }

  function choose(action: typeof registrar.action): void {
    registrar.send({ type: 'set-mode', isLookingUp: action === 'look-up' });
    changeDoor(action === 'look-up' ? undefined : { direction: action });
  }
</script>

<div class="row tight wrap">
  {#if live.lists.length > 1}
    <select
      aria-label={t('registrar.door.list')}
      value={door.list.id}
      onchange={({ currentTarget }) => changeDoor({ listId: currentTarget.value })}
    >
      {#each live.lists as { id, name } (id)}<option value={id}>
          {shownName(name)}
        </option>{/each}
    </select>
  {:else}
    <strong class="grow clip">{shownName(door.list.name)}</strong>
  {/if}
  <Segmented
    label={t('registrar.direction.label')}
    options={(['in', 'out', 'look-up'] as const)
      .filter((value) => value !== 'out' || !door.list.handOut)
      .map((value) => ({
        value,
        label: t(
          value === 'in' && door.list.handOut
            ? 'registrar.verdict.handOut'
            : `registrar.direction.${value}`,
        ),
      }))}
    value={registrar.action}
    onchange={choose}
  />
</div>

<style>
  div {
    flex: none;
    min-height: 3.25rem;
  }
  select {
    flex: 1 0 auto;
    width: auto;
    max-width: 100%;
    field-sizing: content;
    font-weight: 570;
    text-overflow: ellipsis;
    border-color: var(--line);
  }
  strong {
    padding-inline: 0.25rem;
    font-weight: 600;
  }
</style>

<script lang="ts">
  import { maxGroupName, type GroupEntry } from '#shared/attendees/groups';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import { t } from '../ui/messages';
  import TwoTapButton from '../ui/TwoTapButton.svelte';

  const { live, toasts, importer } = useFoyer();
  let groups = $state.raw<GroupEntry[]>([]);
  const saved = $derived(JSON.stringify(live.settings.groups));

  // Without an answer, as from an older hub or none, the list stays as it is.
  $effect(() => {
    void [saved, importer.changes, importer.isApplying];
    let isCurrent = true;
    call('groups.list').then(
      (entries) => isCurrent && (groups = entries),
      () => undefined,
    );
    return () => (isCurrent = false);
  });

  async function rename({ name: from }: GroupEntry, input: HTMLInputElement): Promise<void> {
    const name = input.value.trim();
    if (name && name !== from) await toasts.attempt(call('groups.rename', { from, name }));
    input.value = from;
    importer.changes++;
  }

  async function remove({ name }: GroupEntry): Promise<void> {
    await toasts.attempt(call('groups.remove', { name }), ({ removed, kept }) =>
      t('groups.removed', { name, removed, kept }),
    );
    importer.changes++;
  }

  function describe({ count, ticketType, updatedAt, isLive }: GroupEntry): string {
    const when = updatedAt && t('groups.updated', { when: live.format.when(updatedAt, live.now) });
    const type = ticketType && t('groups.ticketType', { ticketType });
    const parts = [t('groups.count', { count }), type, when, isLive && t('groups.live')];
    return parts.filter(Boolean).join(' · ');
  }
</script>

{#if groups.length > 0}
  <div class="head">
    <strong>{t('groups.title')}</strong>
    <p class="soft small">{t('groups.hint')}</p>
  </div>
  <ul class="stack tight" aria-label={t('groups.title')}>
    {#each groups as group (group.name)}
      <li class="row wrap">
        <input
          aria-label={t('importing.group.name')}
          value={group.name}
          maxlength={maxGroupName}
          dir="auto"
          onchange={({ currentTarget }) => rename(group, currentTarget)}
        />
        <span class="grow soft small">{describe(group)}</span>
        {#if !group.isLive}
          <button onclick={() => importer.choose(group.name)}>{t('groups.update')}</button>
          <TwoTapButton
            label={t('groups.remove')}
            sure={t('groups.removeSure', { count: group.onlyHere })}
            onconfirm={() => remove(group)}
          />
        {/if}
      </li>
    {/each}
  </ul>
{/if}

<style>
  .head {
    padding-top: 0.875rem;
    border-top: 1px solid var(--line);
  }
  input {
    width: 11rem;
    font-weight: 620;
  }
  span {
    flex-basis: 8rem;
  }
</style>

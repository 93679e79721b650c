<!-- This phone's last few check-ins that still stand, each with its undo. -->
<script lang="ts">
  import Undo from '@lucide/svelte/icons/undo-2';
  import { displayName } from '#shared/attendees/attendee';
  import { activeFacts } from '#shared/checkIn/checkInFact';
  import IconButton from '../ui/IconButton.svelte';
  import { t } from '../ui/messages';
  import { shownName } from '../ui/shownName';
  import { usePhone } from './phoneScreen.svelte';

  const screen = usePhone();
  const count = 3;

  const rows = $derived.by(() => {
    const { store } = screen.station;
    return store
      .operations()
      .slice(-4 * count)
      .flatMap(({ operation: { id, subjectId } }) => {
        const attendee = store.attendee(subjectId);
        const fact = activeFacts(attendee?.checkIns ?? []).find((each) => each.id === id);
        if (!attendee || !fact) return [];
        const list = screen.settings.lists.find((each) => each.id === fact.listId);
        const way = t(
          fact.kind === 'out' ? 'registrar.history.fact.out' : 'registrar.history.fact.in',
        );
        const what =
          list?.id === screen.door?.list.id && !list?.handOut ? way : shownName(list?.name);
        return {
          id,
          subjectId,
          name: displayName(attendee) ?? t('common.noName'),
          what,
          at: fact.at,
        };
      })
      .slice(-count)
      .reverse();
  });
</script>

{#if rows.length > 0}
  <ol class="card" aria-label={t('phone.recent')}>
    {#each rows as { id, subjectId, name, what, at } (id)}
      <li class="row tight">
        <bdi class="grow clip">{name}</bdi>
        <small class="soft figures clip"><bdi>{what}</bdi> · {at && screen.formats.time(at)}</small>
        <IconButton
          icon={Undo}
          label={t('phone.undoFor', { name })}
          onclick={() => screen.undo(subjectId, id)}
        />
      </li>
    {/each}
  </ol>
{/if}

<style>
  ol {
    flex: none;
    padding-inline-start: 0.75rem;
  }
  small {
    max-width: 45%;
  }
  .grow {
    text-align: match-parent;
  }
</style>

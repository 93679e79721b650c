<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Attendee } from '#shared/attendees/attendee';
  import { activeNotes } from '#shared/attendees/notes';
  import { call } from '../../ui/bridge';
  import { useFoyer } from '../../ui/context';
  import IconButton from '../../ui/IconButton.svelte';
  import { t } from '../../ui/messages';
  import { shownName } from '../../ui/shownName';

  const { attendee }: { attendee: Attendee } = $props();
  const { live, toasts } = useFoyer();

  async function remove(id: string, noteId: string, text: string): Promise<void> {
    await call('desk.note', { id, noteId, text: null });
    toasts.say(t('registrar.note.removed'), {
      label: t('common.undo'),
      run: () => call('desk.note', { id, noteId: crypto.randomUUID(), text }),
    });
  }
</script>

{#each activeNotes(attendee.notes) as { id, text, at, stationName } (id)}
  <div class="note row small">
    <div class="grow">
      <p class="selectable" dir="auto">{text}</p>
      <small class="soft">{live.format.when(at, live.now)} · {shownName(stationName)}</small>
    </div>
    <IconButton
      icon={X}
      label={t('registrar.note.remove')}
      onclick={() => toasts.attempt(remove(attendee.id, id, text))}
    />
  </div>
{/each}

<style>
  .note {
    flex: none;
    padding-block: 0.25rem;
    padding-inline-start: 0.75rem;
    background: var(--warn-wash);
    border-radius: var(--radius);
  }
</style>

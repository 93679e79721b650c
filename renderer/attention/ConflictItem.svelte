<script lang="ts">
  import type { ConflictEntry } from '#shared/screens/attention';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import { common } from '../ui/text';
  import { text } from './text';

  const { entry }: { entry: ConflictEntry } = $props();
  const { live, toasts } = useFoyer();
  const { attendee, conflict, other } = $derived(entry);
  const id = $derived(attendee.id);
  const when = (instant: string | null): string =>
    instant ? live.format.when(instant, live.now) : '';

  const evidence = $derived(
    conflict.kind === 'duplicate'
      ? [other ?? attendee, attendee].map(({ number, registeredAt, ticketCode }) =>
          text.entry(number, when(registeredAt), ticketCode),
        )
      : conflict.facts.map(({ at, stationName, listId }) =>
          [when(at), stationName, live.settings.lists.find((list) => list.id === listId)?.name]
            .filter(Boolean)
            .join(' · '),
        ),
  );
</script>

<div class="row wrap">
  <div class="grow stack tight">
    <h3 class="row wrap">
      <bdi>{attendee.name ?? common.noName}</bdi><span class="tag warn">
        {text.conflicts[conflict.kind].tag}
      </span>
    </h3>
    <p>{text.conflicts[conflict.kind].meaning}</p>
    <ul class="soft small figures">
      {#each evidence as line, at (at)}<li>{line}</li>{/each}
    </ul>
  </div>
  <button onclick={() => toasts.attempt(call('attention.accept', { id, key: conflict.key }))}>
    {other ? text.keepBoth : text.accept}
  </button>
  {#if other}
    <button
      class="primary"
      onclick={() => toasts.attempt(call('attention.merge', { id, into: other.id }))}
    >
      {text.merge}
    </button>
  {:else if conflict.kind === 'admitted-deleted'}
    <button class="primary" onclick={() => toasts.attempt(call('desk.undelete', { id }))}>
      {text.putBack}
    </button>
  {/if}
</div>

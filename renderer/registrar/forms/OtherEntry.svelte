<!-- Finds the entry to merge an attendee with, by a search or by a scan of its ticket. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import type { Attendee } from '#shared/attendees/attendee';
  import { call } from '../../ui/bridge';
  import { useFoyer } from '../../ui/context';
  import Field from '../../ui/Field.svelte';
  import { takeFocus } from '../../ui/focus';
  import { formatAttendeeNumber } from '../../ui/formats';
  import { t } from '../../ui/messages';

  const { attendee, onchoose }: { attendee: Attendee; onchoose(other: Attendee): void } = $props();
  const { scanner, toasts } = useFoyer();
  let query = $state(untrack(() => attendee.name ?? ''));
  let found = $state.raw<Attendee[]>();

  async function find(text: string): Promise<void> {
    const search = { query: text, filter: 'all', listId: '', offset: 0, limit: 6 } as const;
    const rows = text.trim() ? (await call('desk.getAll', search)).rows : [];
    if (text === query)
      found = rows.map((row) => row.attendee).filter(({ id }) => id !== attendee.id);
  }

  async function onScan(readings: string[]): Promise<void> {
    const answer = await call('desk.scan', { readings, isLookUp: true });
    const holder = 'results' in answer ? answer.results[0]?.attendee : null;
    if (holder && holder.id !== attendee.id) onchoose(holder);
    else query = readings[0] ?? '';
  }

  $effect(() => void toasts.attempt(find(query)));
  onMount(() => scanner.listen({ onScan: (readings) => void toasts.attempt(onScan(readings)) }));
</script>

<Field label={t('registrar.merge.find', { name: attendee.name ?? t('common.noName') })}>
  <input dir="auto" maxlength="200" bind:value={query} {@attach takeFocus} />
</Field>
<div class="found stack tight">
  {#each found ?? [] as other (other.id)}
    {@const { number, ticketType, company, email, ticketCode } = other}
    <button onclick={() => onchoose(other)}>
      <strong><bdi>{other.name ?? t('common.noName')}</bdi></strong>
      <span class="grow clip soft">
        {[formatAttendeeNumber(number), ticketType, company, email, ticketCode]
          .filter(Boolean)
          .join(' · ')}
      </span>
    </button>
  {:else}
    {#if found}<p class="soft">{t('registrar.merge.nobody')}</p>{/if}
  {/each}
</div>

<style>
  .found {
    min-height: 19rem;
  }
  button {
    gap: 0.75rem;
    text-align: start;
  }
  span {
    font-weight: 400;
  }
</style>

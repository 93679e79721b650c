<script lang="ts">
  import { ticketStatusSchema } from '#shared/attendees/ticketStatus';
  import { comparable } from '#shared/attendees/personKey';
  import {
    changeKinds,
    type ChangeKind,
    type FieldChange,
    type ImportReport,
  } from '#shared/imports/importReport';
  import { formatNumber } from '../ui/formats';
  import { t } from '../ui/messages';

  const { changes }: { changes: NonNullable<ImportReport['changes']> } = $props();
  const { counts, people } = $derived(changes);
  const maxShown = 100;
  const tones: Record<ChangeKind, string> = {
    changed: 'info',
    new: 'info',
    stopped: 'bad',
    admitted: 'good',
    transferred: 'warn',
    missing: 'warn',
    disagrees: 'warn',
  };

  let query = $state('');
  let chosenKind = $state<ChangeKind | null>(null);
  const kinds = $derived(changeKinds.filter((kind) => counts[kind] > 0));
  const onlyKind = $derived(kinds.find((kind) => kind === chosenKind));
  const searchable = $derived(
    people.map((person) => {
      const texts = [person.name, ...person.fields.flatMap(({ before, after }) => [before, after])];
      return { person, text: comparable(texts.join('|')) };
    }),
  );
  const found = $derived.by(() => {
    const words = query.split(/\s+/).map(comparable);
    return searchable
      .filter(
        ({ person, text }) =>
          (onlyKind ?? person.kind) === person.kind && words.every((word) => text.includes(word)),
      )
      .map(({ person }) => person);
  });
  const unsent = $derived(kinds.reduce((sum, kind) => sum + counts[kind], 0) - people.length);

  const labelOf = ({ field }: FieldChange): string =>
    typeof field === 'string' ? t(`field.${field}`) : field.column;

  function shown({ field }: FieldChange, value: string): string {
    const status = field === 'status' && ticketStatusSchema.safeParse(value).data;
    return status ? t(`status.${status}`) : value;
  }
</script>

<section class="stack tight" aria-label={t('importing.changes')}>
  <div class="row tight wrap">
    <h3 class="grow">{t('importing.changes')}</h3>
    <input
      type="search"
      bind:value={query}
      aria-label={t('importing.changes.search')}
      placeholder={t('importing.changes.search')}
    />
  </div>
  {#if kinds.length > 1}
    <div class="row tight wrap">
      {#each kinds as kind (kind)}
        <button
          aria-pressed={onlyKind === kind}
          onclick={() => (chosenKind = onlyKind === kind ? null : kind)}
        >
          {t(`importing.change.${kind}`)}
          <span class="figures soft">{formatNumber(counts[kind])}</span>
        </button>
      {/each}
    </div>
  {/if}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <ul class="people small selectable" tabindex="0" aria-label={t('importing.changes')}>
    {#each found.slice(0, maxShown) as person (person)}
      {@const stands = person.kind === 'disagrees'}
      <li>
        <span>
          <span class="tag {tones[person.kind]}">{t(`importing.change.${person.kind}`)}</span>
        </span>
        <strong><bdi>{person.name ?? t('importing.noName')}</bdi></strong>
        <span class="fields">
          {#each person.fields as change (change)}
            {@const [before, after] = [shown(change, change.before), shown(change, change.after)]}
            <span>
              <bdi class="soft">{labelOf(change)}</bdi>
              {#if stands}
                {t('importing.change.stands', { before, after })}
              {:else if before && after.startsWith(`${before}, `)}
                <ins>+ <bdi>{after.slice(before.length + 2)}</bdi></ins>
              {:else}
                {#if before}<del><bdi>{before}</bdi></del>{/if}
                <ins><bdi>{after}</bdi></ins>
              {/if}
            </span>
          {/each}
        </span>
      </li>
    {:else}
      <li class="soft more">{t('importing.changes.nobody')}</li>
    {/each}
    {#if found.length > maxShown}
      <li class="soft more">{t('importing.changes.more', { count: found.length - maxShown })}</li>
    {/if}
  </ul>
  {#if unsent > 0}
    <p class="soft small">{t('importing.changes.cutShort', { count: people.length })}</p>
  {/if}
</section>

<style>
  input {
    width: 22rem;
    max-width: 100%;
  }
  .people {
    display: grid;
    grid-template-columns: max-content minmax(8rem, 1fr) 3fr;
    max-height: 16rem;
    overflow-y: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  li {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    align-items: baseline;
    gap: 0.75rem;
    padding: 0.375rem 0.75rem;
    overflow-wrap: anywhere;
  }
  li + li {
    border-top: 1px solid var(--line);
  }
  .more {
    display: block;
  }
  .fields {
    display: flex;
    flex-wrap: wrap;
    gap: 0.125rem 1rem;
  }
  del {
    color: var(--ink-soft);
  }
  ins {
    text-decoration: none;
  }
</style>

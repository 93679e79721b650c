<script lang="ts">
  import { statusMeanings, type StatusMeaning } from '#shared/imports/importOptions';
  import type { ImportReport } from '#shared/imports/importReport';
  import { useFoyer } from '../ui/context';
  import { t } from '../ui/messages';

  const { answers }: { answers: NonNullable<ImportReport['answers']> } = $props();
  const { importer } = useFoyer();
  const [words, columns] = $derived([
    Object.entries(answers.words),
    Object.entries(answers.columns),
  ]);
</script>

{#snippet forget(key: string)}
  <button
    aria-label={t('importing.answers.forgetOne', { word: key })}
    onclick={() => importer.forget(key)}
  >
    {t('importing.answers.forget')}
  </button>
{/snippet}

{#if words.length + columns.length > 0}
  <section class="stack tight">
    <h3>{t('importing.answers')}</h3>
    <ul>
      {#each words as [word, meaning] (word)}
        <li>
          <bdi>{word}</bdi>
          <select
            aria-label={t('importing.meaningOf', { column: word })}
            value={meaning}
            onchange={({ currentTarget }) =>
              importer.answer(word, currentTarget.value as StatusMeaning)}
          >
            {#each statusMeanings as option (option)}
              <option value={option}>{t(`importing.meaning.${option}`)}</option>
            {/each}
          </select>
          {@render forget(word)}
        </li>
      {/each}
      {#each columns as [column, field] (column)}
        <li>
          <bdi>{column}</bdi><span class="soft">{t(`field.${field}`)}</span>{@render forget(column)}
        </li>
      {/each}
    </ul>
  </section>
{/if}

<style>
  ul {
    display: grid;
    grid-template-columns: fit-content(50%) minmax(10rem, max-content) max-content;
    gap: 0.5rem 0.75rem;
  }
  li {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    align-items: center;
    overflow-wrap: anywhere;
  }
</style>

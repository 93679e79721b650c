<script lang="ts">
  import { dateOrders, legacyEncodings, statusMeanings } from '#shared/imports/importOptions';
  import type { ImportQuestion } from '#shared/imports/importReport';
  import { useFoyer } from '../ui/context';
  import { format, t } from '../ui/messages';
  import Notice from '../ui/Notice.svelte';

  const { questions }: { questions: ImportQuestion[] } = $props();
  const { importer } = useFoyer();
  const scriptOf = (encoding: string): string =>
    format(legacyEncodings[encoding as keyof typeof legacyEncodings], encoding);
</script>

{#each questions as question (question.message)}
  <Notice tone="warn">
    <div class="stack tight">
      <p>{format(question.questionMessage, question.message)}</p>
      <div class="row tight wrap">
        {#if question.kind === 'date-order'}
          {#each dateOrders as dateOrder (dateOrder)}
            <button onclick={() => importer.revise({ dateOrder })}>
              {t(`importing.dateOrder.${dateOrder}`)}
            </button>
          {/each}
        {:else if question.kind === 'status-word'}
          {#each statusMeanings as meaning (meaning)}
            <button onclick={() => importer.answer(question.word, meaning)}>
              {t(`importing.meaning.${meaning}`)}
            </button>
          {/each}
        {:else if question.kind === 'column'}
          <button onclick={() => importer.map(question.column, question.field)}>
            {t('importing.useColumn', { field: t(`field.${question.field}`) })}
          </button>
          <button onclick={() => importer.map(question.column, 'extra')}>
            {t('importing.keepColumn')}
          </button>
        {:else if question.kind === 'columns'}
          <strong>{t('importing.chooseForeign')}</strong>
          <button onclick={() => importer.revise({ keepUnknown: true })}>
            {t('importing.keepUnknown')}
          </button>
        {:else if question.kind === 'encoding'}
          <!-- Only an older hub asks this question. -->
          {#each question.candidates as { encoding, samples } (encoding)}
            <button class="reading" onclick={() => importer.revise({ encoding })}>
              {#each samples as sample, at (at)}<bdi>{sample}</bdi>{/each}
              <span class="soft small">{scriptOf(encoding)}</span>
            </button>
          {/each}
        {:else}
          <strong>{t('importing.chooseNames')}</strong>
        {/if}
      </div>
    </div>
  </Notice>
{/each}

<style>
  .reading {
    flex-direction: column;
    align-items: flex-start;
    gap: 0.125rem;
    padding-block: 0.625rem;
  }
</style>

<script lang="ts">
  import { dateOrders, statusMeanings } from '#shared/imports/importOptions';
  import type { ImportQuestion } from '#shared/imports/importReport';
  import { useFoyer } from '../ui/context';
  import { format, t } from '../ui/messages';
  import Notice from '../ui/Notice.svelte';

  const { questions }: { questions: ImportQuestion[] } = $props();
  const { importer } = useFoyer();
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
            <button
              onclick={() =>
                importer.revise({ words: { ...importer.choices.words, [question.word]: meaning } })}
            >
              {t(`importing.meaning.${meaning}`)}
            </button>
          {/each}
        {:else}
          <strong>{t('importing.chooseNames')}</strong>
        {/if}
      </div>
    </div>
  </Notice>
{/each}

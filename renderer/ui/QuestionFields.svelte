<!-- The organiser's questions for a walk-in, and the consent. -->
<script lang="ts">
  import type { Answers } from '#shared/attendees/registrationForm';
  import { useFoyer } from './context';
  import Field from './Field.svelte';
  import { t } from './messages';

  let { answers = $bindable() }: { answers: Answers } = $props();
  const { live } = useFoyer();
  const { questions, consent } = $derived(live.settings.registration);
  const labelOf = (label: string, required: boolean): string =>
    required ? t('common.required', { label }) : label;
  const unanswered = (question: string): string => t('problem.attendee.unanswered', { question });
</script>

{#if questions.some(({ kind }) => kind !== 'tick')}
  <div class="columns">
    {#each questions.filter(({ kind }) => kind !== 'tick') as { label, kind, choices, required } (label)}
      <Field label={labelOf(label, required)}>
        {#if kind === 'choice'}
          <select
            {required}
            data-invalid={unanswered(label)}
            onchange={({ currentTarget }) => (answers.given[label] = currentTarget.value)}
          >
            <option value=""></option>
            {#each new Set(choices) as choice (choice)}<option value={choice}>
                {choice}
              </option>{/each}
          </select>
        {:else}
          <input
            {required}
            pattern={required ? '.*\\S.*' : undefined}
            data-invalid={unanswered(label)}
            maxlength="500"
            dir="auto"
            oninput={({ currentTarget }) => (answers.given[label] = currentTarget.value)}
          />
        {/if}
      </Field>
    {/each}
  </div>
{/if}
{#if consent || questions.some(({ kind }) => kind === 'tick')}
  <div class="ticks">
    {#each questions.filter(({ kind }) => kind === 'tick') as { label, required } (label)}
      <label class="row">
        <input
          type="checkbox"
          {required}
          data-invalid={t('form.tick', { field: label })}
          onchange={({ currentTarget }) => (answers.given[label] = currentTarget.checked)}
        />
        <span class="grow">{labelOf(label, required)}</span>
      </label>
    {/each}
    {#if consent}
      <label class="row">
        <input
          type="checkbox"
          required
          data-invalid={t('form.consent')}
          bind:checked={
            () => answers.accepted === consent,
            (isTicked) => (answers.accepted = isTicked ? consent : null)
          }
        />
        <span class="consent grow"><bdi>{consent}</bdi></span>
      </label>
    {/if}
  </div>
{/if}

<style>
  .ticks label {
    min-height: var(--target);
    font-size: 0.9em;
    cursor: pointer;
  }
  .consent {
    white-space: pre-line;
  }
  .columns {
    align-items: end;
  }
</style>

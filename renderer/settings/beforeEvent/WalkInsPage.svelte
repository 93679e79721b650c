<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { maxQuestions, questionKinds } from '#shared/attendees/registrationForm';
  import Check from '../../ui/Check.svelte';
  import { useFoyer } from '../../ui/context';
  import Field from '../../ui/Field.svelte';
  import { takeFocus } from '../../ui/focus';
  import Form from '../../ui/Form.svelte';
  import IfHubStores from '../../ui/IfHubStores.svelte';
  import { t } from '../../ui/messages';
  import Panel from '../Panel.svelte';
  import { saveChoice } from '../saveChoice';
  import PaymentsPanel from './PaymentsPanel.svelte';

  const { live, toasts } = useFoyer();
  const { selfService } = $derived(live.settings);
  const questions = $state(
    live.settings.registration.questions.map((each) => ({
      ...each,
      choices: each.choices.join('\n'),
    })),
  );
  let consent = $state(live.settings.registration.consent ?? '');
  const linesIn = (text: string): string[] =>
    text
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean);

  function save(): Promise<void> {
    const value = {
      questions: questions.map((each) => ({
        ...each,
        choices: each.kind === 'choice' ? linesIn(each.choices) : [],
      })),
      consent: consent.trim() || null,
    };
    return saveChoice({ section: 'registration', value }, toasts);
  }
  const options = $derived(
    live.hubStores('selfServiceOptions')
      ? (['walkIns', 'byEmail', 'correctName', 'wholeOrder'] as const)
      : (['walkIns'] as const),
  );
</script>

<Panel title={t('role.self-service')}>
  <div>
    {#each options as option (option)}
      <Check
        label={t(`settings.walkIns.option.${option}`)}
        checked={selfService[option] !== false}
        onchange={(isOn) =>
          toasts.attempt(
            saveChoice(
              { section: 'selfService', value: { ...selfService, [option]: isOn } },
              toasts,
            ),
          )}
      />
    {/each}
  </div>
</Panel>

<IfHubStores feature="walkInQuestions">
  <Panel title={t('settings.walkIns.questions')} hint={t('settings.walkIns.questionsHint')}>
    <Form onsubmit={save} draft={{ questions, consent }}>
      {#each questions as question, at (question)}
        <fieldset
          class="stack tight"
          aria-label={t('settings.walkIns.questionAt', { place: at + 1 })}
        >
          <div class="question row wrap">
            <div class="grow">
              <Field label={t('settings.walkIns.question')}>
                <input
                  required
                  maxlength="200"
                  dir="auto"
                  bind:value={question.label}
                  {@attach (input) => void (input.value || takeFocus(input))}
                />
              </Field>
            </div>
            <Field label={t('settings.walkIns.answer')}>
              <select bind:value={question.kind}>
                {#each questionKinds as kind (kind)}<option value={kind}>
                    {t(`settings.walkIns.kind.${kind}`)}
                  </option>{/each}
              </select>
            </Field>
            <Check
              label={t('settings.walkIns.required')}
              checked={question.required}
              onchange={(required) => (question.required = required)}
            />
            <button type="button" class="quiet danger" onclick={() => questions.splice(at, 1)}>
              {t('common.remove')}
            </button>
          </div>
          {#if question.kind === 'choice'}
            <Field label={t('settings.walkIns.choices')}>
              <textarea required rows="3" dir="auto" bind:value={question.choices}></textarea>
            </Field>
          {/if}
        </fieldset>
      {/each}
      <div>
        <button
          type="button"
          disabled={questions.length >= maxQuestions}
          onclick={() => questions.push({ label: '', kind: 'text', choices: '', required: false })}
        >
          <Plus />{t('settings.walkIns.add')}
        </button>
      </div>
      <Field label={t('settings.walkIns.consent')} hint={t('settings.walkIns.consentHint')}>
        <textarea name="consent" rows="3" maxlength="2000" dir="auto" bind:value={consent}
        ></textarea>
      </Field>
    </Form>
  </Panel>
</IfHubStores>

<IfHubStores feature="payments"><PaymentsPanel /></IfHubStores>

<style>
  .question {
    align-items: flex-end;
  }
  fieldset {
    padding-bottom: 1rem;
    border-bottom: 1px solid var(--line);
  }
</style>

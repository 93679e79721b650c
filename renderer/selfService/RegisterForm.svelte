<script lang="ts">
  import { noAnswers } from '#shared/attendees/registrationForm';
  import type { CallInput } from '#shared/protocol/ipc/calls';
  import Field from '../ui/Field.svelte';
  import { takeFocus } from '../ui/focus';
  import Form from '../ui/Form.svelte';
  import { t } from '../ui/messages';

  import QuestionFields from '../ui/QuestionFields.svelte';

  const { onsubmit }: { onsubmit: (person: CallInput<'selfService.register'>) => unknown } =
    $props();
  const person = $state({ name: '', email: '', company: '', answers: structuredClone(noAnswers) });
</script>

<div class="register">
  <Form onsubmit={() => onsubmit(person)}>
    <Field label={t('selfService.name')}>
      <input
        required
        pattern=".*\S.*"
        maxlength="120"
        dir="auto"
        bind:value={person.name}
        {@attach takeFocus}
      />
    </Field>
    <div class="columns">
      <Field label={t('selfService.email')}>
        <input maxlength="200" dir="ltr" bind:value={person.email} />
      </Field>
      <Field label={t('selfService.company')}>
        <input maxlength="120" dir="auto" bind:value={person.company} />
      </Field>
    </div>
    <QuestionFields bind:answers={person.answers} />
    {#snippet actions()}<button class="primary grow">{t('selfService.register')}</button>{/snippet}
  </Form>
</div>

<style>
  .register {
    font-size: 1.25rem;
  }
  input,
  button {
    height: 3.25rem;
  }
</style>

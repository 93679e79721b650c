<script lang="ts">
  import { noAnswers } from '#shared/attendees/registrationForm';
  import { message } from '#shared/messages/message';
  import { isAddress } from '#shared/protocol/fields';
  import { FoyerError } from '#shared/protocol/problem';
  import type { CallInput } from '#shared/protocol/ipc/calls';
  import Field from '../ui/Field.svelte';
  import { takeFocus } from '../ui/focus';
  import Form from '../ui/Form.svelte';
  import { t } from '../ui/messages';

  import QuestionFields from '../ui/QuestionFields.svelte';

  const { onsubmit }: { onsubmit: (person: CallInput<'selfService.register'>) => unknown } =
    $props();
  const person = $state({ name: '', email: '', company: '', answers: structuredClone(noAnswers) });

  function submit(): unknown {
    const email = person.email.trim();
    if (email && !isAddress(email))
      throw new FoyerError('invalid', message('selfService.notAnAddress'), { field: 'email' });
    return onsubmit(person);
  }
</script>

<div class="register">
  <Form onsubmit={submit}>
    <Field label={t('selfService.name')}>
      <input
        required
        pattern=".*\S.*"
        data-invalid={t('selfService.nameMissing')}
        maxlength="120"
        dir="auto"
        bind:value={person.name}
        {@attach takeFocus}
      />
    </Field>
    <div class="columns">
      <Field label={t('selfService.email')}>
        <input name="email" maxlength="200" dir="ltr" bind:value={person.email} />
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

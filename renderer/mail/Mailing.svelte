<!-- Writes a mail to some people, previews it, and follows it while it goes out. -->
<script lang="ts" module>
  /** Outlives the page, so that a look at another one loses no text. */
  const words = $state({ subject: '', text: '' });
</script>

<script lang="ts">
  import type { PersonalDocument } from '#shared/documents/personalDocument';
  import { mailLimits, type MailPlan } from '#shared/mail/mailing';
  import type { Selection } from '#shared/screens/selection';
  import InsertField from '../documents/InsertField.svelte';
  import { requireKnownFields } from '../documents/requireKnownFields';
  import { localSheet } from '../print/localSheet';
  import { call } from '../ui/bridge';
  import Check from '../ui/Check.svelte';
  import { useFoyer } from '../ui/context';
  import Field from '../ui/Field.svelte';
  import Form from '../ui/Form.svelte';
  import { t } from '../ui/messages';
  import MailPreview from './MailPreview.svelte';
  import MailProgress from './MailProgress.svelte';

  const { people }: { people: Selection | null } = $props();
  const { live } = useFoyer();
  const attachments = {
    none: null,
    ownTicket: { kind: 'ticket', sheet: localSheet(), withListed: false },
    anyTicket: { kind: 'ticket', sheet: localSheet(), withListed: true },
    certificate: { kind: 'certificate' },
  } satisfies Record<string, PersonalDocument | null>;
  type Attached = keyof typeof attachments;
  const offered = $derived(
    (Object.keys(attachments) as Attached[]).filter(
      (name) => name !== 'certificate' || live.settings.certificate.inUse,
    ),
  );
  let attached = $state<Attached>('none');
  let again = $state(false);

  const mailing = $derived(live.get('mailing'));
  /** A plan holds only for the people whom it counted, and only until it is sent. */
  const situation = $derived(JSON.stringify([people, Boolean(mailing)]));
  let plan = $derived<MailPlan | undefined>(void situation);

  async function preview(): Promise<void> {
    requireKnownFields([words.subject, words.text], live.columns);
    const asked = situation;
    const answer = await call('mail.plan', {
      ...words,
      attachment: attachments[attached],
      people,
      again,
    });
    if (asked === situation) plan = answer;
  }
</script>

{#if mailing}
  <MailProgress {mailing} />
{:else if plan}
  {@const attachment = attachments[attached]}
  <MailPreview
    {plan}
    attached={attachment ? `${attachment.kind}.pdf` : undefined}
    onback={() => (plan = undefined)}
  />
{:else}
  <Form onsubmit={preview}>
    <Field label={t('mail.subject')}>
      <input
        name="subject"
        required
        dir="auto"
        data-fields
        maxlength={mailLimits.subject}
        bind:value={words.subject}
      />
    </Field>
    <Field label={t('mail.text')}>
      <textarea
        name="text"
        required
        dir="auto"
        rows="6"
        data-fields
        maxlength={mailLimits.text}
        bind:value={words.text}></textarea>
    </Field>
    <div class="choices row wrap">
      <Field label={t('mail.attachment')}>
        <select bind:value={attached}>
          {#each offered as name (name)}<option value={name}>
              {t(`mail.attach.${name}`)}
            </option>{/each}
        </select>
      </Field>
      <InsertField />
    </div>
    <Check label={t('mail.again')} checked={again} onchange={(isOn) => (again = isOn)} />
    {#snippet actions()}<button class="primary">{t('settings.badges.preview')}</button>{/snippet}
  </Form>
{/if}

<style>
  .choices {
    align-items: flex-end;
  }
</style>

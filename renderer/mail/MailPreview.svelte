<!-- What a mailing would do, and the last click. -->
<script lang="ts">
  import Paperclip from '@lucide/svelte/icons/paperclip';
  import Send from '@lucide/svelte/icons/send';
  import type { MailPlan } from '#shared/mail/mailing';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import Field from '../ui/Field.svelte';
  import Form from '../ui/Form.svelte';
  import { t } from '../ui/messages';

  const { plan, attached, onback }: { plan: MailPlan; attached?: string; onback(): void } =
    $props();
  const { toasts } = useFoyer();
  let to = $state('');

  async function test(): Promise<void> {
    await call('mail.test', { planId: plan.id, to });
    toasts.say(t('mail.testSent', { address: to }));
  }

  /** The second half of a double click on "Preview" may land here, and is no decision. */
  function send({ detail }: MouseEvent): void {
    if (detail < 2) void toasts.attempt(call('mail.send', { planId: plan.id }));
  }
</script>

{#if plan.sample}
  <article class="stack tight selectable" aria-label={t('settings.badges.preview')}>
    <small class="soft"><bdi>{plan.sample.to}</bdi></small>
    <strong dir="auto">{plan.sample.subject}</strong>
    <p dir="auto">{plan.sample.text}</p>
    {#if attached}<small class="row tight soft"><Paperclip />{attached}</small>{/if}
  </article>
  <Form onsubmit={test}>
    <Field label={t('mail.testTo')}><input name="to" required dir="ltr" bind:value={to} /></Field>
    {#snippet actions()}<button>{t('mail.sendTest')}</button>{/snippet}
  </Form>
{/if}
<p>
  <strong>{t('mail.recipients', { count: plan.recipients })}</strong>
  {#if plan.withoutAddress > 0}{t('mail.withoutAddress', { count: plan.withoutAddress })}{/if}
  {#if plan.alreadyHad > 0}{t('mail.alreadyHad', { count: plan.alreadyHad })}{/if}
</p>
<div class="row wrap end">
  <button onclick={onback}>{t('common.back')}</button>
  <button class="primary" disabled={plan.recipients === 0} onclick={send}>
    <Send />{t('mail.send', { count: plan.recipients })}
  </button>
</div>

<style>
  article {
    padding: 1rem;
    background: var(--sunken);
    border-radius: var(--radius);
    overflow-wrap: anywhere;
  }
  article p {
    white-space: pre-wrap;
  }
</style>

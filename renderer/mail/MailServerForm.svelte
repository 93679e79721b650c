<script lang="ts">
  import { untrack } from 'svelte';
  import { maxMailsPerMinute, type MailServer } from '#shared/mail/mailServer';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import Field from '../ui/Field.svelte';
  import Form from '../ui/Form.svelte';
  import { t } from '../ui/messages';
  import { shownName } from '../ui/shownName';

  const { saved, onsaved }: { saved: MailServer | null; onsaved(): unknown } = $props();
  const { live, toasts } = useFoyer();
  const blank = {
    host: '',
    port: 587,
    from: '',
    fromName: '',
    user: '',
    password: '',
    perMinute: 30,
  };
  const server = $state({ ...blank, ...untrack(() => saved) });

  async function save(): Promise<void> {
    await call('mail.saveServer', server);
    toasts.say(t('common.saved'));
    onsaved();
  }
</script>

<Form draft={server} onsubmit={save}>
  <div class="columns">
    <Field label={t('company.kind.email.host')}>
      <input name="host" required dir="ltr" bind:value={server.host} />
    </Field>
    <Field label={t('company.kind.email.port')} hint={t('company.kind.email.portHint')}>
      <input name="port" type="number" required min="1" max="65535" bind:value={server.port} />
    </Field>
    <Field label={t('mail.perMinute')}>
      <input
        name="perMinute"
        type="number"
        required
        min="1"
        max={maxMailsPerMinute}
        bind:value={server.perMinute}
      />
    </Field>
  </div>
  <div class="columns">
    <Field label={t('company.kind.email.user')}>
      <input name="user" dir="ltr" bind:value={server.user} />
    </Field>
    <Field label={t('company.kind.email.password')}>
      <input
        name="password"
        type="password"
        placeholder={saved?.password === '' ? '••••••••' : undefined}
        bind:value={server.password}
      />
    </Field>
  </div>
  <div class="columns">
    <Field label={t('company.kind.email.from')}>
      <input name="from" required dir="ltr" bind:value={server.from} />
    </Field>
    <Field label={t('mail.fromName')}>
      <input
        name="fromName"
        dir="auto"
        placeholder={shownName(live.settings.event.name)}
        bind:value={server.fromName}
      />
    </Field>
  </div>
  {#snippet actions()}
    {#if saved}
      <button
        type="button"
        class="quiet danger"
        onclick={() => toasts.attempt(call('mail.forgetServer').then(onsaved))}
      >
        {t('common.remove')}
      </button>
      <span class="grow"></span>
    {/if}
    <button class="primary">{t('common.save')}</button>
  {/snippet}
</Form>

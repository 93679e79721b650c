<script lang="ts">
  import type { MailServer } from '#shared/mail/mailServer';
  import WhoPicker from '../people/WhoPicker.svelte';
  import Panel from '../settings/Panel.svelte';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import IfHubStores from '../ui/IfHubStores.svelte';
  import { errorText, t } from '../ui/messages';
  import Notice from '../ui/Notice.svelte';
  import Mailing from './Mailing.svelte';
  import MailProgress from './MailProgress.svelte';
  import MailServerForm from './MailServerForm.svelte';

  const { live } = useFoyer();
  const mailing = $derived(live.get('mailing'));
  const ask = async (): Promise<MailServer | null> =>
    live.hubStores('mail') ? call('mail.server') : null;
  let asking = $state.raw(ask());
</script>

<IfHubStores feature="mail">
  {#if mailing}<Panel><MailProgress {mailing} /></Panel>{/if}
  {#await asking then server}
    {#if server && !mailing}
      <Panel hint={t('mail.hint')}>
        <WhoPicker>{#snippet children(people)}<Mailing {people} />{/snippet}</WhoPicker>
      </Panel>
    {/if}
    <Panel title={t('mail.server')} hint={t('mail.serverHint')}>
      <MailServerForm saved={server} onsaved={() => (asking = ask())} />
    </Panel>
  {:catch error}
    <Notice tone="warn">{errorText(error)}</Notice>
  {/await}
</IfHubStores>

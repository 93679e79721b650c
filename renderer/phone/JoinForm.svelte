<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { hasCode } from '#shared/protocol/problem';
  import Field from '../ui/Field.svelte';
  import { errorText, t } from '../ui/messages';
  import Notice from '../ui/Notice.svelte';
  import Message from './Message.svelte';
  import { usePhone } from './phoneScreen.svelte';

  interface Props {
    secret: string;
    name: string;
    /** A phone that moves to a new hub keeps its name, and is not asked. */
    isAutomatic: boolean;
    canCancel: boolean;
    ondone(): void;
  }
  const { secret, name: knownName, isAutomatic, canCancel, ondone }: Props = $props();
  const screen = usePhone();
  let name = $state(untrack(() => knownName));
  let isBusy = $state(false);
  let failure = $state<string>();

  async function join(event?: SubmitEvent): Promise<void> {
    event?.preventDefault();
    if (!name.trim()) return void (failure = t('phone.nameMissing'));
    isBusy = true;
    try {
      await screen.station.join(secret, name);
      // Without this, a browser that is short of space may clear the page's data.
      void navigator.storage.persist().catch(() => false);
      ondone();
    } catch (error) {
      failure = hasCode(error, 'wrong-code') ? t('phone.wrongLink') : errorText(error);
    } finally {
      isBusy = false;
    }
  }
  onMount(() => void (isAutomatic && join()));
</script>

<Message title={t('phone.joinTitle')}>
  <form class="stack" onsubmit={join}>
    <Field label={t('phone.name')} hint={t('phone.nameHint')}>
      <input
        maxlength="60"
        dir="auto"
        enterkeyhint="go"
        autocomplete="off"
        bind:value={name}
        {@attach (input) => input.focus()}
      />
    </Field>
    {#if failure}<Notice tone="bad">{failure}</Notice>{/if}
    <button class="primary" disabled={isBusy}>{t('phone.start')}</button>
    {#if canCancel}<button type="button" onclick={ondone}>{t('common.cancel')}</button>{/if}
  </form>
</Message>

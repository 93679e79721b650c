<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import Smartphone from '@lucide/svelte/icons/smartphone';
  import { onMount } from 'svelte';
  import type { OpenLink } from '#shared/phones/phoneLink';
  import type { PhoneInvitation } from '#shared/protocol/ipc/phoneCalls';
  import { localSheet } from '../../print/localSheet';
  import { call } from '../../ui/bridge';
  import { useFoyer } from '../../ui/context';
  import Field from '../../ui/Field.svelte';
  import { t } from '../../ui/messages';
  import QrCode from '../../ui/QrCode.svelte';
  import { savedFileMessage } from '../../ui/savedFileMessage';
  import { shownName } from '../../ui/shownName';
  import Panel from '../Panel.svelte';
  import PhoneSteps from './PhoneSteps.svelte';

  const { live, toasts } = useFoyer();
  let listId = $state<string | null>(null);
  let invitation = $state.raw<PhoneInvitation>();
  let links = $state.raw<OpenLink[]>([]);
  const listName = (id: string | null): string =>
    shownName(live.settings.lists.find((list) => list.id === id)?.name) ?? t('phones.anyList');

  // The page says already if the hub cannot be reached.
  const refresh = async (): Promise<unknown> =>
    (links = await call('phones.links').catch(() => links));
  onMount(() => void refresh());

  async function invite(): Promise<void> {
    if (live.session?.hosting && !live.session.sharing) await call('stations.share', true);
    invitation = await call('phones.invite', { listId });
    await refresh();
  }

  async function withdraw(id: string): Promise<void> {
    await call('phones.withdraw', { id });
    invitation = undefined;
    await refresh();
  }
</script>

<Panel title={t('phones.title')} hint={t('phones.hint')}>
  <div class="choices row wrap">
    {#if live.lists.length > 1}
      <Field label={t('registrar.door.list')}>
        <select bind:value={listId}>
          <option value={null}>{t('phones.anyList')}</option>
          {#each live.lists as { id, name } (id)}<option value={id}>
              {shownName(name)}
            </option>{/each}
        </select>
      </Field>
    {/if}
    <button onclick={() => toasts.attempt(invite())}><Smartphone />{t('phones.add')}</button>
    {#if live.session?.demoNetwork}
      <button onclick={() => toasts.attempt(call('phones.openInDemo'))}>
        {t('phones.openInDemo')}
      </button>
    {/if}
  </div>

  {#if invitation}
    {@const shown = invitation}
    {@const [link = '', ...others] = shown.links}
    <div class="invitation row" {@attach (card) => card.scrollIntoView({ block: 'nearest' })}>
      <div class="grow stack tight">
        <PhoneSteps warns={shown.warns} />
        <output class="selectable small" dir="ltr" aria-label={t('phones.link')}>{link}</output>
        {#if others.length > 0}<p class="soft small selectable">
            {t('settings.stations.otherNetworks', { codes: others })}
          </p>{/if}
        <p class="soft small">
          {t('phones.keepPrivate', { time: live.format.dateAndTime(shown.expiresAt) })}
        </p>
      </div>
      <div class="picture stack tight">
        <QrCode value={link} label={t('phones.qrCode')} />
        <button
          onclick={() =>
            toasts.attempt(
              call('phones.saveSheet', { invitation: shown, sheet: localSheet() }),
              savedFileMessage,
            )}
        >
          <Printer />{t('phones.saveSheet')}
        </button>
      </div>
    </div>
  {/if}

  {#if links.length > 0}
    <ul>
      {#each links as { id, listId, expiresAt } (id)}
        <li class="row">
          <span class="grow">
            {t('phones.openLink', {
              list: listName(listId),
              time: live.format.dateAndTime(expiresAt),
            })}
          </span>
          <button class="quiet danger" onclick={() => toasts.attempt(withdraw(id))}>
            {t('phones.withdraw')}
          </button>
        </li>
      {/each}
    </ul>
  {/if}
</Panel>

<style>
  .choices {
    align-items: flex-end;
  }
  select {
    width: 14rem;
  }
  .invitation {
    align-items: flex-start;
    gap: 1.5rem;
    padding: 1rem 1.25rem;
    background: var(--accent-wash);
    border-radius: var(--radius);
  }
  output {
    font-family: ui-monospace, monospace;
    overflow-wrap: anywhere;
  }
  .picture {
    flex: none;
    width: 13rem;
  }
</style>

<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import SettingsIcon from '@lucide/svelte/icons/settings';
  import RegistrarScreen from '../registrar/RegistrarScreen.svelte';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import IconButton from '../ui/IconButton.svelte';
  import { format, t } from '../ui/messages';
  import Notice from '../ui/Notice.svelte';
  import ChoosePin from './ChoosePin.svelte';
  import EnterPin from './EnterPin.svelte';
  import HostingNotices from './HostingNotices.svelte';
  import LanguagePicker from './LanguagePicker.svelte';
  import StatusBar from './StatusBar.svelte';

  const { live, toasts, importer } = useFoyer();
  const lock = $derived(live.session?.lock);
  const mode = $derived(live.preferences.mode);
  const connection = $derived(live.get('connection'));
  const mayImport = $derived(live.isOrganiser && live.isStaff);
  let askingPin = $state(false);

  // The public screens load on first use, which keeps start-up fast.
  const publicScreens = {
    'self-service': () => import('../selfService/SelfService.svelte'),
    game: () => import('../game/GameStation.svelte'),
    dashboard: () => import('../dashboard/Dashboard.svelte'),
  };

  function openSettings(): void {
    if (lock?.staffPresent) return;
    if (lock?.locked) askingPin = true;
    else void toasts.attempt(call('lock.enter', { pin: '' }));
  }

  function onkeydown(event: KeyboardEvent): void {
    if ((event.ctrlKey || event.metaKey) && event.key === ',') openSettings();
  }

  function ondrop(event: DragEvent): void {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    if (mayImport) void importer.drop(file);
  }
</script>

<svelte:window {onkeydown} {ondrop} ondragover={(event) => mayImport && event.preventDefault()} />

{#snippet staffButton()}
  <IconButton
    icon={lock?.locked ? Lock : SettingsIcon}
    label={t('app.settings')}
    onclick={openSettings}
  />
{/snippet}

{#if connection?.state === 'rejected'}
  <div class="rejected">
    <Notice tone="bad">
      <strong>{format(connection.reasonMessage, connection.reason)}</strong>
      {t('app.rejectedHint')}
    </Notice>
  </div>
{/if}

<HostingNotices />

<!-- The registrar screen stays while the settings are open, so that it goes on taking scans. -->
{#if mode === 'registrar'}<RegistrarScreen
    hidden={lock?.staffPresent ?? false}
    {staffButton}
  />{/if}

{#if lock?.staffPresent}
  {#await import('../settings/Settings.svelte') then { default: Settings }}<Settings />{/await}
{:else if mode !== 'registrar'}
  <main>
    {#await publicScreens[mode]() then { default: Screen }}<Screen />{/await}
  </main>
  {#if mode !== 'dashboard'}<LanguagePicker />{/if}
{/if}

<StatusBar>
  {#if mode !== 'registrar' && !lock?.staffPresent}{@render staffButton()}{/if}
</StatusBar>

{#if importer.isOpen && mayImport}
  {#await import('../importing/ImportDialog.svelte') then { default: ImportDialog }}<ImportDialog
    />{/await}
{/if}
{#if importer.connecting && mayImport}
  {#await import('../sources/ConnectSource.svelte') then { default: ConnectSource }}
    <ConnectSource start={importer.connecting} />
  {/await}
{/if}
{#if askingPin}<EnterPin onclose={() => (askingPin = false)} />{/if}
{#if live.preferences.kiosk && !lock?.pinIsSet}<ChoosePin
    save={({ pin }) => call('lock.setFirstPin', { pin })}
  />{/if}

<style>
  main {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  .rejected {
    padding: 0.5rem 1rem;
  }
</style>

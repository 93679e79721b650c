<script lang="ts">
  import { doorOf } from '#shared/checkIn/verdict';
  import type { Preferences } from '#shared/screens/preferences';
  import { doorRoles, modesOpenTo } from '#shared/protocol/roles';
  import ChoosePin from '../../../app/ChoosePin.svelte';
  import RemovedListNotice from '../../../registrar/RemovedListNotice.svelte';
  import { call } from '../../../ui/bridge';
  import Check from '../../../ui/Check.svelte';
  import { useFoyer } from '../../../ui/context';
  import Field from '../../../ui/Field.svelte';
  import LanguageSelect from '../../../ui/LanguageSelect.svelte';
  import { t } from '../../../ui/messages';
  import Segmented from '../../../ui/Segmented.svelte';
  import { shownName } from '../../../ui/shownName';
  import HubPanel from './HubPanel.svelte';
  import LeavingPanel from './LeavingPanel.svelte';
  import Panel from '../../Panel.svelte';
  import PrinterPanel from './PrinterPanel.svelte';
  import ScannerPanel from './ScannerPanel.svelte';
  import StandbyPanel from './StandbyPanel.svelte';

  const { live, toasts } = useFoyer();
  const { preferences, settings, session } = $derived(live);
  const role = $derived(live.get('identity')?.role ?? 'dashboard');
  let changeAfterPin = $state<Partial<Preferences> | null>(null);

  const set = (change: Partial<Preferences>): Promise<unknown> =>
    toasts.attempt(call('preferences.set', change));
  const setKiosk = (kiosk: boolean): unknown =>
    kiosk && !session?.lock.pinIsSet ? (changeAfterPin = { kiosk }) : set({ kiosk });

  async function savePin(pins: { pin: string; oldPin?: string }): Promise<void> {
    await call('lock.setPin', pins);
    toasts.say(t('common.saved'));
    await set(changeAfterPin ?? {});
  }
</script>

{#if doorRoles.includes(role)}<RemovedListNotice acknowledge={(listId) => set({ listId })} />{/if}

{#if session?.standby || session?.superseded}<StandbyPanel />{/if}

<Panel title={t('settings.station.mode')}>
  <Segmented
    label={t('settings.station.mode')}
    options={modesOpenTo(role).map((value) => ({ value, label: t(`role.${value}`) }))}
    value={preferences.mode}
    onchange={(mode) => set({ mode })}
  />
  <div class="columns">
    <Field label={t('language.label')}><LanguageSelect /></Field>
    <Field label={t('settings.station.theme.label')}>
      <select bind:value={() => preferences.theme, (theme) => set({ theme })}>
        {#each ['system', 'light', 'dark'] as const as theme (theme)}<option value={theme}>
            {t(`settings.station.theme.${theme}`)}
          </option>{/each}
      </select>
    </Field>
    {#if doorRoles.includes(role)}
      <Field label={t('registrar.door.list')}>
        <select
          bind:value={
            () => doorOf(settings.lists, preferences).list.id, (listId) => set({ listId })
          }
        >
          {#each live.lists as { id, name } (id)}<option value={id}>
              {shownName(name)}
            </option>{/each}
        </select>
      </Field>
      <Field label={t('registrar.direction.label')}>
        <select bind:value={() => preferences.direction, (direction) => set({ direction })}>
          {#each ['in', 'out'] as const as direction (direction)}<option value={direction}>
              {t(`registrar.direction.${direction}`)}
            </option>{/each}
        </select>
      </Field>
    {/if}
  </div>
  <div class="columns">
    <Check
      label={t('settings.station.sound')}
      checked={preferences.sound}
      onchange={(sound) => set({ sound })}
    />
    {#if doorRoles.includes(role)}
      <Check
        label={t('settings.station.camera')}
        checked={preferences.camera.on}
        onchange={(on) => set({ camera: { ...preferences.camera, on } })}
      />
    {/if}
  </div>
</Panel>

{#if doorRoles.includes(role)}
  <PrinterPanel />
  <ScannerPanel />
{/if}

<Panel title={t('settings.station.lock')}>
  <div class="row wrap">
    <div class="grow">
      <Check
        label={t('settings.station.kiosk')}
        hint={t('settings.station.kioskHint')}
        checked={preferences.kiosk}
        onchange={setKiosk}
      />
    </div>
    <button onclick={() => (changeAfterPin = {})}>
      {session?.lock.pinIsSet ? t('settings.station.changePin') : t('settings.station.setPin')}
    </button>
  </div>
</Panel>

{#if session?.hubUrl}<HubPanel url={session.hubUrl} />{/if}
<LeavingPanel />

{#if changeAfterPin}<ChoosePin save={savePin} onclose={() => (changeAfterPin = null)} />{/if}

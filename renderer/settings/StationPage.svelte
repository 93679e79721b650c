<script lang="ts">
  import type { Preferences } from '#shared/screens/preferences';
  import { doorRoles, modesOpenTo } from '#shared/protocol/roles';
  import ChoosePin from '../app/ChoosePin.svelte';
  import { text as registrarText } from '../registrar/text';
  import { call } from '../ui/bridge';
  import Check from '../ui/Check.svelte';
  import { useFoyer } from '../ui/context';
  import Field from '../ui/Field.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import { roleNames } from '../ui/text';
  import HubPanel from './HubPanel.svelte';
  import LeavingPanel from './LeavingPanel.svelte';
  import Panel from './Panel.svelte';
  import { text as all } from './text';

  const text = all.station;
  const { live, toasts } = useFoyer();
  const { preferences, settings, session } = $derived(live);
  const role = $derived(live.get('identity')?.role ?? 'dashboard');
  const printers = call('print.printers').catch(() => []);
  let pinThen = $state<Partial<Preferences> | null>(null);

  const set = (change: Partial<Preferences>): Promise<unknown> =>
    toasts.attempt(call('preferences.set', change));
  const setKiosk = (kiosk: boolean): unknown =>
    kiosk && !session?.lock.pinIsSet ? (pinThen = { kiosk }) : set({ kiosk });

  async function savePin(pin: string): Promise<void> {
    await call('lock.setPin', { pin });
    await set(pinThen ?? {});
  }
</script>

<Panel title={text.mode}>
  <Segmented
    label={text.mode}
    options={modesOpenTo(role).map((value) => ({ value, label: roleNames[value] }))}
    value={preferences.mode}
    onchange={(mode) => set({ mode })}
  />
  <div class="columns">
    <Field label={text.theme}>
      <select bind:value={() => preferences.theme, (theme) => set({ theme })}>
        {#each Object.entries(text.themes) as [theme, label] (theme)}<option value={theme}>
            {label}
          </option>{/each}
      </select>
    </Field>
    {#if doorRoles.includes(role)}
      <Field label={registrarText.list}>
        <select bind:value={() => preferences.listId, (listId) => set({ listId })}>
          {#each settings.lists as { id, name } (id)}<option value={id}>{name}</option>{/each}
        </select>
      </Field>
      <Field label={registrarText.direction}>
        <select bind:value={() => preferences.direction, (direction) => set({ direction })}>
          {#each Object.entries(registrarText.directions) as [direction, label] (direction)}<option
              value={direction}
            >
              {label}
            </option>{/each}
        </select>
      </Field>
    {/if}
  </div>
  <div class="columns">
    <Check label={text.sound} checked={preferences.sound} onchange={(sound) => set({ sound })} />
    {#if doorRoles.includes(role)}
      <Check
        label={text.camera}
        checked={preferences.camera.on}
        onchange={(on) => set({ camera: { ...preferences.camera, on } })}
      />
    {/if}
  </div>
</Panel>

{#if doorRoles.includes(role)}
  <Panel title={text.printer}>
    {#await printers then found}
      <div class="row">
        <select
          class="grow"
          aria-label={text.printer}
          bind:value={() => preferences.printer, (printer) => set({ printer })}
        >
          <option value={null}>{found.length > 0 ? text.defaultPrinter : text.noPrinters}</option>
          {#each found as { name, displayName } (name)}<option value={name}>
              {displayName || name}
            </option>{/each}
        </select>
        <button onclick={() => toasts.attempt(call('print.test', settings.badge))}>
          {text.testPage}
        </button>
      </div>
    {/await}
    <Check
      label={text.printOnCheckIn}
      checked={preferences.printOnCheckIn}
      onchange={(printOnCheckIn) => set({ printOnCheckIn })}
    />
  </Panel>
{/if}

<Panel title={text.lock}>
  <div class="row wrap">
    <div class="grow">
      <Check
        label={text.kiosk}
        hint={text.kioskHint}
        checked={preferences.kiosk}
        onchange={setKiosk}
      />
    </div>
    <button onclick={() => (pinThen = {})}>
      {session?.lock.pinIsSet ? text.changePin : text.setPin}
    </button>
  </div>
</Panel>

{#if session?.hubUrl}<HubPanel url={session.hubUrl} />{/if}
<LeavingPanel />

{#if pinThen}<ChoosePin save={savePin} onclose={() => (pinThen = null)} />{/if}

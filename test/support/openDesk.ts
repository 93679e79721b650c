import { cleanup, configure, fireEvent, render, screen, within } from '@testing-library/svelte';
import userEvent from '@testing-library/user-event';
import { expect, onTestFinished, vi } from 'vitest';
import { openPeers } from '#electron/network/peers';
import { activityHandlers } from '#electron/shell/handlers/activityHandlers';
import { deskHandlers } from '#electron/shell/handlers/deskHandlers';
import { documentHandlers } from '#electron/shell/handlers/documentHandlers';
import { doorHandlers } from '#electron/shell/handlers/doorHandlers';
import { mailHandlers } from '#electron/shell/handlers/mailHandlers';
import { organiserHandlers } from '#electron/shell/handlers/organiserHandlers';
import { sessionHandlers } from '#electron/shell/handlers/sessionHandlers';
import { createCallRouter } from '#electron/shell/ipc/callRouter';
import { createLiveStatePublisher } from '#electron/shell/ipc/liveStatePublisher';
import { openLanguageSetting } from '#electron/shell/languageSetting';
import { createSessionController } from '#electron/shell/session/sessionController';
import { openEventLibrary } from '#electron/station/library/eventLibrary';
import { afterPaint } from '#renderer/ui/afterPaint';
import { call } from '#renderer/ui/bridge';
import { noChoices } from '#shared/imports/importOptions';
import { pack } from '#shared/protocol/ipc/bridge';
import type { Role } from '#shared/protocol/roles';
import App from '../../renderer/app/App.svelte';
import { guestList } from './guestList';
import { keyPressesOf } from './keyboard';
import { scratchFolder } from './scratch';
import { startTestHub, type TestHub } from './testHub';

// The hub runs in the test's process, in place of Electron's utility process.
vi.mock('#electron/shell/session/spawnHubProcess', async () => {
  const { eventFolder } = await import('#electron/database/eventFolder');
  const { inThisProcess } = await import('#electron/hubProcess/hubCommands');
  const { openPeers } = await import('#electron/network/peers');
  return {
    hubSpawner(_script, folder, log) {
      const peers = openPeers();
      onTestFinished(peers.close);
      return inThisProcess(eventFolder(folder), { peers, clock: Date.now, log });
    },
  };
});
configure({ asyncUtilTimeout: 30_000 });
vi.mock('#renderer/ui/sounds', () => ({ play: () => undefined }));

/** Wires the real handlers, station and hub as `electron/main.ts` does, with no dialogs or printer. */
function startMainProcess() {
  const home = scratchFolder();
  const [peers, library, log] = [openPeers(), openEventLibrary(home), () => undefined];
  let listener = (_update) => undefined;
  const live = createLiveStatePublisher(
    (update) => listener(pack(update)),
    () => sessions.callers(),
  );
  const sessions = createSessionController({
    ...{ home, library, live, peers, log },
    launch: { demo: false, kiosk: false },
    language: openLanguageSetting(home, { languages: ['en-GB'], locale: 'en-GB' }),
    windowLoaded: Promise.resolve(),
    printerFor: () => ({ trouble: async () => null, print: async () => undefined }),
    eventLocale: () => 'en-GB',
    present: () => undefined,
    keepAwake: () => undefined,
  });
  const { current } = sessions;
  const handlers = {
    ...sessionHandlers({ sessions, library, peers }),
    ...deskHandlers(current),
    ...doorHandlers(current, { printers: async () => [] }),
    ...documentHandlers(current, { printWindow: {}, eventLocale: () => 'en-GB' }),
    ...mailHandlers(current),
    ...activityHandlers(() => current().station),
    ...organiserHandlers(current, undefined, live.publish),
  };
  const route = createCallRouter(handlers, sessions.callers, log);
  const calls: { name: string; input: unknown }[] = [];

  window.foyer = {
    async call(name, input) {
      calls.push({ name, input });
      const reply = await route(name, input);
      live.flush();
      return pack(reply);
    },
    listen(newListener) {
      listener = newListener;
      setImmediate(live.sendAll);
    },
  };
  sessions.resume();
  return {
    handlers,
    calls,
    sessions,
    disconnect: () => (listener = () => undefined),
    stop: () => sessions.suspend().then(peers.close),
  };
}

function addMissingDom() {
  HTMLElement.prototype.showPopover = () => undefined;
  HTMLElement.prototype.hidePopover = () => undefined;
  Object.assign(document, { fonts: { ready: Promise.resolve() } });
  // Svelte finds the chosen option by `:checked`, which Happy DOM applies only to inputs.
  HTMLSelectElement.prototype.querySelector = function (selector) {
    return selector === ':checked'
      ? this.options[this.selectedIndex]
      : Element.prototype.querySelector.call(this, selector);
  };
  // The list draws only the rows that fit, so it needs sizes.
  Object.defineProperty(HTMLElement.prototype, 'offsetParent', {
    configurable: true,
    get: () => document.body,
  });
  window.ResizeObserver = class {
    constructor(private readonly report) {}
    observe(target) {
      const height = target.role === 'grid' ? 580 : 58;
      queueMicrotask(() => this.report([{ target, contentRect: { width: 800, height } }]));
    }
    unobserve() {}
    disconnect() {}
  };
}

/** Polls the text of an element, or of the whole page. */
export const expectText = (find: () => Element | null | undefined = () => document.body) =>
  expect.poll(() => find()?.textContent.replace(/\s+/g, ' ').trim() ?? '');

export const button = (name: string | RegExp) =>
  screen.findByRole('button', { name, hidden: true });
/** Of several with this label, the last: that is the one in a dialog, or in a new row. */
export const field = async (label: string | RegExp) =>
  (await screen.findAllByLabelText<HTMLInputElement>(label)).at(-1)!;
export const search = () => screen.getByLabelText<HTMLInputElement>('Search attendees');
export const verdict = () => [...document.querySelectorAll('.verdict')].at(-1);
export const sidePane = () => document.querySelector('aside');
export const dialog = () => document.querySelector('dialog');
export const rows = () => [...document.querySelectorAll('[role=row]')];

export const click = async (name: string | RegExp) => userEvent.click(await button(name));
export const tick = async (label: string | RegExp) => userEvent.click(await field(label));
export async function choose(label: string | RegExp, name: string) {
  const select = await field(label);
  await userEvent.selectOptions(select, await within(select).findByRole('option', { name }));
}
/** In the notation of user-event, such as `{Control>}z{/Control}`. */
export const press = (keys: string) => userEvent.keyboard(keys);

/** Sets a whole value at once: a test types as fast as a scanner, and would be taken for one. */
export async function fill(label: string | RegExp, value: string) {
  const input = await field(label);
  input.focus();
  await fireEvent.input(input, { target: { value } });
}

/** A USB scanner's keys, stamped 4 ms apart. */
export function scan(code: string) {
  const keys = [...keyPressesOf(code), { key: 'Enter', code: 'Enter' }];
  const start = performance.now() - 4 * keys.length - 1_000;
  for (const [at, key] of keys.entries()) {
    const event = new KeyboardEvent('keydown', { ...key, bubbles: true, cancelable: true });
    Object.defineProperty(event, 'timeStamp', { value: start + 4 * at });
    document.activeElement!.dispatchEvent(event);
  }
}

export async function checkInByName(name: string) {
  await fill('Search attendees', name);
  await press('{Enter}');
}

export async function openSettings(page: string) {
  await click('Settings');
  const menu = await screen.findByRole('navigation', { name: 'Settings' });
  await userEvent.click(within(menu).getByText(page));
}

/** The whole app at its welcome screen, on a real main process that has no Electron. */
function openApp() {
  addMissingDom();
  const { handlers, calls, sessions, disconnect, stop } = startMainProcess();
  render(App);
  onTestFinished(async () => {
    disconnect();
    // The list refreshes after a paint, and must not find its components gone.
    await afterPaint();
    await afterPaint();
    cleanup();
    await stop();
  });
  return {
    /** A test may replace one, to make a call fail. */
    handlers,
    inputsOf: (name: string) =>
      calls.filter((each) => each.name === name).map(({ input }) => input),
    /** Reopens the app as a station with this role, which follows an empty event on another hub. */
    async joinAs(role: Role, otherHub?: TestHub) {
      const hub = otherHub ?? (await startTestHub());
      const { token, station } = await hub.enrolAs(role);
      await sessions.close();
      await expectText().not.toContain('Online');
      sessions.open(scratchFolder(), ({ state }) => {
        state.set('access', { url: hub.url, pin: null, token });
        state.set('identity', station);
      });
      onTestFinished(sessions.suspend);
      await expectText().toContain(otherHub ? 'Online' : 'Hosted on the server');
    },
  };
}

/** The app at a desk that hosts an event with this list. */
export async function openDesk({ list = guestList } = {}) {
  const app = openApp();
  const event = {
    name: 'Example Conf',
    timeZone: 'UTC',
    firstDay: null,
    lastDay: null,
    venue: null,
  };
  await call('event.create', event);
  await expectText().toContain('Online');
  await call('import.drop', new TextEncoder().encode(list));
  await call('import.run', { choices: noChoices, dryRun: false });

  await expect.poll(rows).toHaveLength(list.trim().split('\n').length - 1);
  await expectText().toContain('No changes waiting');
  return app;
}

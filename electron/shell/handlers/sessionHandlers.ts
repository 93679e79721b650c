import path from 'node:path';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { languages } from '#shared/messages/languages';
import { message } from '#shared/messages/message';
import type { BackupFacts } from '#shared/protocol/hostedHub';
import type { Handlers } from '#shared/protocol/ipc/calls';
import type { sessionCalls } from '#shared/protocol/ipc/sessionCalls';
import { parseHubUrl } from '#shared/protocol/joining';
import { FoyerError } from '#shared/protocol/problem';
import { daysOfEvent } from '#shared/settings/eventDetails';
import { defaultEventLanguages } from '#shared/settings/eventLanguages';
import { readApart, runOnce, type SpawnHub } from '#electron/deskRole/hubProcess';
import { rejoin } from '#electron/deskRole/rejoin';
import type { Peers } from '#electron/network/peers';
import { confirmHubAt, joinHub } from '#electron/station/http/joinHub';
import { becomeHost, isDeskOfBackup, isHostOfBackup } from '#electron/station/library/becomeHost';
import type { EventLibrary } from '#electron/station/library/eventLibrary';
import { eraseEvent, folderHoldsEvent } from '#electron/station/library/stationFolder';
import type { Choice } from '#shared/settings/settings';
import type { SessionController } from '../session/sessionController';
import type { FileDialogs } from '../window/fileDialogs';

export const backupFilter = { name: message('dialog.filter.backups'), extensions: ['foyer'] };
const setUpFilter = { name: message('dialog.filter.setUps'), extensions: ['json'] };

export function sessionHandlers(parts: {
  sessions: SessionController;
  library: EventLibrary;
  dialogs: FileDialogs;
  peers: Peers;
  spawnOn(folder: string): SpawnHub;
}): Handlers<typeof sessionCalls> {
  const { sessions, library, dialogs, peers } = parts;
  const { current } = sessions;
  const inspect = (file: string): Promise<BackupFacts> =>
    readApart(parts.spawnOn(path.dirname(file)), (ask) => ask('inspectBackup', file));
  const restoreInto = (folder: string, file: string): Promise<void> =>
    runOnce(parts.spawnOn(folder), (ask) => ask('restore', file));
  /** The backup that waits for the user to say whether it goes into the folder that hosts its event. */
  let chosen: { file: string; backup: BackupFacts; folder: string } | undefined;

  function known(folder: string): string {
    if (library.events().some((event) => event.folder === folder)) return folder;
    throw new FoyerError('not-found', message('problem.event.gone'));
  }

  function newFolderFor(file: string): string {
    const folder = sessions.folderFor('restored');
    // Noted first, so that what a killed restore leaves there is found at the next start.
    library.note({ folder, name: path.basename(file), firstDay: null, venue: null, hosting: true });
    return folder;
  }

  async function restoreAndOpen(folder: string, file: string, backup: BackupFacts): Promise<void> {
    await becomeHost(folder, backup, () => restoreInto(folder, file));
    sessions.open(folder);
  }

  return {
    async 'event.create'({ setUp, ...value }) {
      const folder = sessions.folderFor(value.name);
      if (setUp) {
        await runOnce(parts.spawnOn(folder), (ask) => ask('applySetUp', { setUp, event: value }));
        return void sessions.open(folder);
      }
      const { pending } = sessions.open(folder).station;
      const save = (payload: Choice): string =>
        pending.submit({ type: 'setting.save', subjectId: payload.section, payload });
      save({ section: 'event', value });
      const event = languages.find((language) => language === sessions.language()) ?? 'en';
      save({ section: 'languages', value: { ...defaultEventLanguages, event } });
      if (daysOfEvent(value).length < 2) return;
      save({ section: 'lists', value: [{ ...mainEntrance, eachDay: true }] });
    },

    async 'event.readSetUp'({ folder }) {
      if (folder) return readApart(parts.spawnOn(known(folder)), (ask) => ask('readSetUp'));
      const file = await dialogs.chooseFile(message('setup.copy'), setUpFilter);
      if (!file) return null;
      return readApart(parts.spawnOn(path.dirname(file)), (ask) => ask('readSetUpFile', file));
    },

    'event.open': ({ folder }) => sessions.tryToOpen(known(folder)),

    'event.setDamageAside': () => sessions.setDamageAside(),

    async 'event.browse'() {
      const folder = await dialogs.chooseFolder(message('dialog.openEvent'));
      if (!folder) return;
      if (!folderHoldsEvent(folder))
        throw new FoyerError('not-found', message('problem.event.notInFolder', { folder }));
      sessions.tryToOpen(folder);
    },

    async 'event.fromBackup'() {
      const file = await dialogs.chooseFile(message('dialog.restoreBackup'), backupFilter);
      if (!file) return null;
      const backup = await inspect(file);
      const hosted = library.events().find(({ folder }) => isHostOfBackup(folder, backup));
      chosen = hosted && { file, backup, folder: hosted.folder };
      if (hosted) return hosted;
      const desk = library.events().find(({ folder }) => isDeskOfBackup(folder, backup));
      await restoreAndOpen(desk?.folder ?? newFolderFor(file), file, backup);
      return null;
    },

    async 'event.restoreChosen'({ inPlace }) {
      if (!chosen) throw new FoyerError('invalid', message('problem.event.noFileChosen'));
      const { file, backup, folder } = chosen;
      if (inPlace) return restoreAndOpen(folder, file, backup);
      // The copy is not shared, since the stations would take it for the event itself.
      const copy = newFolderFor(file);
      await restoreInto(copy, file);
      sessions.open(copy);
    },

    async 'event.hostFromBackup'() {
      const folder = current().folder.path;
      const file = await dialogs.chooseFile(message('dialog.restoreBackup'), backupFilter);
      if (!file) return;
      const backup = await inspect(file);
      if (!isDeskOfBackup(folder, backup))
        throw new FoyerError(
          'conflict',
          message('problem.backup.notOfThisDesk', { file: path.basename(file) }),
        );
      await sessions.suspend();
      await becomeHost(folder, backup, () => restoreInto(folder, file)).finally(() =>
        sessions.tryToOpen(folder),
      );
    },

    'event.takeOver'(input) {
      current().lock.requirePin(input?.pin);
      return current().deskRole.takeOver();
    },

    'event.hostFromCopy'(input) {
      current().lock.requirePin(input?.pin);
      return current().deskRole.hostFromCopy();
    },

    async 'event.nearby'() {
      const inviting = (await peers.browse()).flatMap(({ inviting: name, url, pin }) =>
        name ? { name, url, pin } : [],
      );
      return [
        ...new Map(inviting.map((event) => [`${event.pin} ${event.name}`, event])).values(),
      ].slice(0, 20);
    },

    async 'event.join'({ code, name }) {
      const { access, station } = await joinHub(code, name, { browse: peers.browse });
      sessions.open(sessions.folderFor(name), ({ state }) => {
        state.set('access', access);
        state.set('identity', station);
      });
    },

    'event.close': () => sessions.close(),

    async 'event.erase'({ unsent }) {
      const waiting = current().station.store.outbox.waitingCount();
      if (waiting > unsent) {
        throw new FoyerError('conflict', message('problem.event.notErased', { count: waiting }));
      }
      await sessions.close(eraseEvent);
    },

    'demo.open': () => void sessions.open(sessions.demoFolder),

    async 'demo.reset'() {
      if (current().folder.path !== sessions.demoFolder)
        throw new FoyerError('forbidden', message('problem.event.notDemo'));
      await sessions.close((folder) => {
        eraseEvent(folder);
        sessions.open(folder);
      });
    },

    async 'demo.setNetwork'(network) {
      await current().ownHub().setDemoNetwork(network);
      current().station.reconnect();
    },

    async 'connection.move'({ address }) {
      const session = current();
      const url = parseHubUrl(address);
      await confirmHubAt(url, session.access());
      session.deskRole.moveTo({ url, pin: session.access().pin });
    },

    'connection.rejoin'({ code }) {
      const { station, deskRole } = current();
      return rejoin(code, { store: station.store, deskRole, peers });
    },

    'preferences.setDoor': (change) => current().setPreferences(change),

    'preferences.setLanguage': (language) => sessions.setLanguage(language),

    'preferences.setSound': (sound) => current().setPreferences({ sound }),

    'preferences.set'(change) {
      const session = current();
      if (change.kiosk && !session.lock.state().pinIsSet)
        throw new FoyerError('invalid', message('problem.pin.chooseFirst'));
      session.setPreferences(change);
      // Scanner settings are saved by "Test your scanner", so the test has succeeded.
      if (change.scanner) session.noteTrial('scanner');
    },

    'lock.enter': ({ pin }) => current().lock.enter(pin),
    'lock.stay': () => current().lock.extend(),
    'lock.leave': () => current().lock.leave(),
    'lock.setFirstPin': ({ pin }) => current().lock.setFirstPin(pin),
    'lock.checkPin': ({ pin }) => current().lock.checkPin(pin),
    'lock.setPin': ({ pin, oldPin }) => current().lock.setPin(pin, oldPin),
  };
}

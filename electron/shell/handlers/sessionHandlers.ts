import path from 'node:path';
import { message } from '#shared/messages/message';
import type { Handlers } from '#shared/protocol/ipc/calls';
import type { sessionCalls } from '#shared/protocol/ipc/sessionCalls';
import { parseHubUrl } from '#shared/protocol/joining';
import { FoyerError } from '#shared/protocol/problem';
import { confirmHubAt, joinHub } from '#electron/station/http/joinHub';
import { becomeHost, isDeskOfBackup } from '#electron/station/library/becomeHost';
import type { EventLibrary } from '#electron/station/library/eventLibrary';
import { eraseEvent, folderHoldsEvent } from '#electron/station/library/stationFolder';
import type { SessionController } from '../session/sessionController';
import type { FileDialogs } from '../window/fileDialogs';

export const backupFilter = { name: message('dialog.filter.backups'), extensions: ['foyer'] };

export function sessionHandlers(parts: {
  sessions: SessionController;
  library: EventLibrary;
  dialogs: FileDialogs;
  restore(folder: string, file: string): Promise<void>;
}): Handlers<typeof sessionCalls> {
  const { sessions, library, dialogs } = parts;
  const { current } = sessions;

  return {
    'event.create'(value) {
      const { pending } = sessions.open(sessions.folderFor(value.name)).station;
      pending.submit({
        type: 'setting.save',
        subjectId: 'event',
        payload: { section: 'event', value },
      });
    },

    'event.open'({ folder }) {
      if (!library.events().some((event) => event.folder === folder)) {
        throw new FoyerError('not-found', message('problem.event.gone'));
      }
      sessions.tryToOpen(folder);
    },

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
      if (!file) return;
      const desk = library.events().find(({ folder }) => isDeskOfBackup(folder, file))?.folder;
      const folder = desk ?? sessions.folderFor('restored');
      const restore = (): Promise<void> => parts.restore(folder, file);
      await (desk ? becomeHost(desk, restore) : restore());
      sessions.open(folder);
    },

    async 'event.hostFromBackup'() {
      const folder = current().folder.path;
      const file = await dialogs.chooseFile(message('dialog.restoreBackup'), backupFilter);
      if (!file) return;
      if (!isDeskOfBackup(folder, file))
        throw new FoyerError(
          'conflict',
          message('problem.backup.notOfThisDesk', { file: path.basename(file) }),
        );
      await sessions.suspend();
      await becomeHost(folder, () => parts.restore(folder, file)).finally(() =>
        sessions.tryToOpen(folder),
      );
    },

    async 'event.join'({ code, name }) {
      const { access, station } = await joinHub(code, name);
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
      await current().hosting().setDemoNetwork(network);
      current().station.reconnect();
    },

    async 'connection.move'({ address }) {
      const session = current();
      const url = parseHubUrl(address);
      await confirmHubAt(url, session.access());
      session.setAccess({ ...session.access(), url });
    },

    async 'connection.rejoin'({ code }) {
      const session = current();
      const { state, identity } = session.station.store;
      const before = identity();
      if (session.state().hosting)
        throw new FoyerError('forbidden', message('problem.station.isHost'));
      const { access, station, eventId } = await joinHub(code, before.name);
      // The replica holds what the old role could see, and the outbox what it could do.
      if (eventId !== (state.get('position')?.eventId ?? eventId) || station.role !== before.role) {
        throw new FoyerError('conflict', message('problem.join.otherEvent', { role: before.role }));
      }
      state.set('identity', station);
      session.setAccess(access);
    },

    'preferences.setDoor': (change) => current().setPreferences(change),

    'preferences.setSound': (sound) => current().setPreferences({ sound }),

    'preferences.set'(change) {
      const session = current();
      if (change.kiosk && !session.lock.state().pinIsSet)
        throw new FoyerError('invalid', message('problem.pin.chooseFirst'));
      session.setPreferences(change);
    },

    'lock.enter': ({ pin }) => current().lock.enter(pin),
    'lock.stay': () => current().lock.extend(),
    'lock.leave': () => current().lock.leave(),
    'lock.setFirstPin': ({ pin }) => current().lock.setFirstPin(pin),
    'lock.setPin': ({ pin }) => current().lock.setPin(pin),
  };
}

import { readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { importLimits, tooManyBytes } from '#shared/imports/importOptions';
import { message, type Message } from '#shared/messages/message';
import type { KeyWith } from '#shared/messages/partialParams';
import type { Handlers } from '#shared/protocol/ipc/calls';
import type { LiveState } from '#shared/protocol/ipc/liveState';
import type { organiserCalls } from '#shared/protocol/ipc/organiserCalls';
import { formatJoinCode } from '#shared/protocol/joining';
import { FoyerError } from '#shared/protocol/problem';
import type { Publish } from '#shared/screens/stationLiveState';
import { setUpFileOf } from '#shared/settings/setUp';
import { instantOf } from '#shared/time/clock';
import { readApart } from '#electron/deskRole/hubProcess';
import { createOrganiserApi, type OrganiserApi } from '#electron/station/http/organiserApi';
import { unsentWork } from '#electron/station/storage/unsentWork';
import type { EventSession } from '../session/eventSession';
import type { FileDialogs } from '../window/fileDialogs';
import { backupFilter } from './sessionHandlers';

const listFilter = {
  name: message('dialog.filter.attendeeLists'),
  extensions: ['csv', 'tsv', 'txt', 'xlsx', 'xls', 'ods', 'json'],
};

const calendarFilter = { name: message('dialog.filter.calendars'), extensions: ['ics', 'ical'] };
const maxCalendarMegabytes = 20;

export function organiserHandlers(
  current: () => EventSession,
  dialogs: FileDialogs,
  publish: Publish<LiveState>,
): Handlers<typeof organiserCalls> {
  const hub = (): OrganiserApi => createOrganiserApi(current().station.http);
  const fileName = (key: KeyWith<'extension'>, extension: string): Message =>
    message(key, { event: current().station.settings().event.name, extension });
  /** Kept in memory, so that the import uses the previewed bytes even if the file changes. */
  const chosenFiles = new WeakMap<EventSession, Uint8Array>();

  return {
    'settings.save': (payload) =>
      current().station.pending.submit({
        type: 'setting.save',
        subjectId: payload.section,
        payload,
      }),

    async 'programme.choose'() {
      const file = await dialogs.chooseFile(message('dialog.importProgramme'), calendarFilter);
      if (!file) return null;
      if ((await stat(file)).size > maxCalendarMegabytes * 2 ** 20)
        throw new FoyerError(
          'too-large',
          message('problem.programme.tooLarge', { megabytes: maxCalendarMegabytes }),
        );
      const { timeZone } = current().station.store.doorRules();
      return readApart(current().spawn, (ask) => ask('readCalendar', { file, timeZone }));
    },

    'readiness.trials': () => current().station.store.state.get('trials') ?? {},

    async 'import.choose'() {
      const file = await dialogs.chooseFile(message('dialog.importAttendees'), listFilter);
      if (!file) return null;
      if ((await stat(file)).size > importLimits.bytes) throw tooManyBytes();
      chosenFiles.set(current(), await readFile(file));
      return path.basename(file);
    },

    'import.drop': (bytes) => chosenFiles.set(current(), bytes),

    async 'import.run'(options) {
      const session = current();
      const bytes = chosenFiles.get(session);
      if (!bytes) throw new FoyerError('invalid', message('problem.event.noFileChosen'));
      // Sends the outbox first, so that the hub compares the file with this desk's latest
      // corrections.
      await session.station.delivered();
      const report = await hub().importFile(bytes, options, (progress) =>
        publish('importProgress', progress),
      );
      if (report.applied) chosenFiles.delete(session);
      return report;
    },

    'import.last': () => hub().lastImport(),

    async 'import.undo'({ importedAt }) {
      await current().station.delivered();
      return hub().undoImport(importedAt);
    },

    'groups.list': () => hub().groups(),
    'groups.rename': ({ from, name }) => hub().renameGroup(from, name),

    async 'groups.remove'({ name }) {
      await current().station.delivered();
      return hub().removeGroup(name);
    },

    async 'export.attendees'({ only, ...options }) {
      const { delivered, selected } = current().station;
      await delivered();
      const ids = only && (await selected.inOrder(only));
      return dialogs.save(fileName('dialog.fileName.attendees', options.format), () =>
        hub().exportFile(options, ids),
      );
    },

    async 'export.attendance'(options) {
      await current().station.delivered();
      return dialogs.save(fileName('dialog.fileName.attendance', options.format), () =>
        hub().exportAttendance(options),
      );
    },

    async 'export.payments'(options) {
      await current().station.delivered();
      return dialogs.save(fileName('dialog.fileName.payments', options.format), () =>
        hub().exportPayments(options),
      );
    },

    async 'export.totals'(options) {
      await current().station.delivered();
      return dialogs.save(fileName('dialog.fileName.totals', options.format), () =>
        hub().exportTotals(options),
      );
    },

    'export.setUp': () =>
      dialogs.save(fileName('dialog.fileName.setUp', 'json'), () =>
        setUpFileOf(current().station.settings()),
      ),

    'export.unsent': () =>
      dialogs.save(fileName('dialog.fileName.unsentWork', 'json'), () =>
        unsentWork(current().station.store),
      ),

    async 'backup.save'() {
      const ownHub = current().ownHub();
      await current().station.delivered();
      const file = await dialogs.chooseTarget(fileName('dialog.fileName.backup', 'foyer'));
      if (!file) return null;
      await ownHub.backUp(file);
      current().noteTrial('backup');
      return path.basename(file);
    },

    async 'backup.restore'() {
      const ownHub = current().ownHub();
      const file = await dialogs.chooseFile(
        message('dialog.restoreBackup'),
        backupFilter,
        current().folder.backups,
      );
      if (!file) return null;
      // A file that is no backup must not stop the hub.
      await readApart(current().spawn, (ask) => ask('inspectBackup', file));
      await ownHub.restore(file);
      return path.basename(file);
    },

    'clock.choose': ({ shiftMs }) =>
      hub().setClock(instantOf(Date.parse(current().station.now()) + shiftMs)),

    'stations.share': (on) => current().ownHub().share(on),

    async 'stations.invite'(request) {
      const session = current();
      const { hosting, sharing } = session.state();
      if (hosting && !sharing) throw new FoyerError('conflict', message('problem.join.notSharing'));
      const addresses = sharing
        ? sharing.urls.map((url) => ({ url, pin: sharing.pin }))
        : [session.access()];
      const { secret, expiresAt } = await hub().invite(request);
      return {
        expiresAt,
        codes: addresses.map(({ url, pin }) => formatJoinCode({ url, pin, secret })),
      };
    },

    'stations.list': () => hub().stations(),

    async 'stations.rename'({ id, name }) {
      await hub().rename(id, name);
      current().station.reconnect();
    },

    'stations.revoke': ({ id }) => hub().revoke(id),
    'stations.setStandby': ({ id, standby }) => hub().setStandby(id, standby),
    'stations.moveHosting': ({ id }) => hub().moveHostingTo(id),
  };
}

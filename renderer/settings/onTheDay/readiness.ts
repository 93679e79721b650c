import { tally, type Tallies } from '#shared/counts/tallies';
import type { PrintJob } from '#shared/badges/printDocument';
import type { Message } from '#shared/messages/message';
import { limits } from '#shared/protocol/fields';
import type { HubHealth } from '#shared/protocol/hubHealth';
import { isInUse, type StationEntry } from '#shared/protocol/roles';
import type { Trials } from '#shared/screens/readiness';
import type { Settings } from '#shared/settings/settings';
import { day, second } from '#shared/time/clock';
import { dayOf, wallTimeOf } from '#shared/time/eventTime';
import { formatAge, formatDay, Formats } from '../../ui/formats';
import { format, t } from '../../ui/messages';
import { describeOlderStations } from './olderStations';
import { conditionOf } from './standbyCondition';

export interface Finding {
  tone: 'good' | 'warn' | 'bad';
  text: string;
}

export interface Circumstances {
  now: string;
  settings: Settings;
  computerZone: string;
  tallies: Tallies;
  importedAt: string | null;
  trials: Trials;
  printerTrouble: Message | null;
  printJobs: PrintJob[];
  stations: StationEntry[];
  health: HubHealth;
}

const good = (text: string): Finding => ({ tone: 'good', text });
const warn = (text: string): Finding => ({ tone: 'warn', text });
const bad = (text: string): Finding => ({ tone: 'bad', text });

const isOlder = (instant: string | null, ageMs: number, now: string): boolean =>
  !instant || Date.parse(now) - Date.parse(instant) > ageMs;

const othersOf = (stations: StationEntry[]): StationEntry[] =>
  stations.filter(isInUse).filter(({ isHost, lastContactAt }) => !isHost && lastContactAt);

function trialOf(what: keyof Trials, { trials, now }: Circumstances): Finding {
  const at = trials[what];
  if (!at) return warn(t(`settings.ready.${what}.never`));
  const text = t(`settings.ready.${what}.last`, { age: formatAge(at, now) });
  return isOlder(at, 2 * day, now) ? warn(text) : good(text);
}

/** What must be in order before the doors open, in the page's order. A check without a finding is not shown. */
export const checks = {
  list({ tallies, importedAt, settings: { sources }, now }) {
    const count = tally(tallies, 'all');
    const failure = sources.find((source) => source.failure)?.failure;
    if (failure) return bad(format(failure));
    if (count > 0 && sources.length > 0) return good(t('settings.ready.list.live', { count }));
    if (count === 0) return bad(t('settings.ready.list.empty'));
    if (!importedAt) return good(t('settings.ready.list.count', { count }));
    const params = { count, age: formatAge(importedAt, now) };
    return isOlder(importedAt, day, now)
      ? warn(t('settings.ready.list.old', params))
      : good(t('settings.ready.list.fresh', params));
  },

  scanner: (circumstances) => trialOf('scanner', circumstances),

  printer(circumstances) {
    const { printerTrouble, printJobs } = circumstances;
    const failure = printerTrouble ?? printJobs.find((job) => job.failure)?.failureMessage;
    return failure ? bad(format(failure, '')) : trialOf('printer', circumstances);
  },

  stations({ stations, now, health }) {
    if (health.copyAt) return bad(t('app.health.copy', { address: health.copyAt }));
    const others = othersOf(stations);
    const silent = others.filter(({ lastContactAt }) =>
      isOlder(lastContactAt, 3 * limits.pollSeconds * second, now),
    );
    if (silent.length > 0)
      return bad(t('settings.ready.stations.silent', { names: silent.map(({ name }) => name) }));
    return others.length > 0
      ? good(t('settings.ready.stations.inTouch', { count: others.length }))
      : warn(t('settings.ready.stations.none'));
  },

  versions({ stations, settings, tallies }) {
    const older = describeOlderStations(stations, { settings, tallies });
    if (older.length === 0) return undefined;
    const text = older.map((station) => station.text).join(' ');
    return older.some(({ tone }) => tone === 'warn') ? warn(text) : good(text);
  },

  standby({ stations, now }) {
    const standbys = stations.filter(isInUse).filter(({ standby }) => standby);
    const ready = standbys.find(
      ({ standby }) => standby && conditionOf(standby, now) === 'current',
    );
    if (ready) return good(t('settings.ready.standby.ready', { name: ready.name }));
    return standbys[0]
      ? bad(t('settings.ready.standby.behind', { name: standbys[0].name }))
      : warn(t('settings.ready.standby.none'));
  },

  backup: (circumstances) => trialOf('backup', circumstances),

  disk: ({ health: { freeMegabytes: megabytes } }) =>
    megabytes === undefined ? undefined : bad(t('app.health.disk', { megabytes })),

  // Offline, nothing can say what time it is. A wrong date or zone shows, and the rest is for the eye.
  clock({ now, settings, computerZone, health }) {
    if (health.clock) return bad(t(`app.health.clock.${health.clock.cause}`));
    const { timeZone, firstDay, lastDay } = settings.event;
    const [time, end] = [new Formats(timeZone).dateAndTime(now), lastDay ?? firstDay];
    if (end && dayOf(now, timeZone) > end)
      return bad(t('settings.ready.clock.over', { time, day: formatDay(end) }));
    if (wallTimeOf(now, timeZone) !== wallTimeOf(now, computerZone))
      return warn(t('settings.ready.clock.otherZone', { time, timeZone, computerZone }));
    return good(t('settings.ready.clock.shows', { time }));
  },
} satisfies Record<string, (circumstances: Circumstances) => Finding | undefined>;

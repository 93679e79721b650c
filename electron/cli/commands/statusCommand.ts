import type { Command } from 'commander';
import { unnamedHub } from '#electron/hub/stations/stationStore';
import { eventCommand, type EventOptions } from '../eventOptions';
import { print, printJson } from '../output';
import { readStatus, type Status } from '../readStatus';
import { describeSource } from './describeSource';

const hostingDescriptions: Record<Status['hosting'], string> = {
  host: ', and hosts the event',
  standby: ', and a standby',
  station: '',
  superseded: '. Another computer has taken over, and has yet to fetch what this one knows',
  'handed-over': '. It has handed the event over to another computer',
};

function describeHub({ url, name, reachable, lastContactAt, standIn }: Status['hub']): string {
  if (!url) return 'in this folder';
  const lost = `does not answer (last contact: ${lastContactAt ?? 'never'})`;
  return `${name ? `${name}, at ` : ''}${url}, ${reachable ? 'answers' : lost}${standIn ? `. ${standIn} stands in` : ''}`;
}

function describeStandby({ name, urls, copy }: Status['standbys'][number]): string {
  const where = urls[0] ? `at ${urls[0]}` : 'not started';
  return `${name ?? unnamedHub}, ${where}${copy ? `, ${copy.behind} changes behind at ${copy.at}` : ''}`;
}

function describe(status: Status): string[] {
  const { name, role, hosting, standbys, waiting } = status;
  const open = Object.entries(status.attention).filter(([, count]) => count > 0);
  const rows = [
    ['Event', status.event],
    ['Role', `${name ? `${name}: ` : ''}${role}${hostingDescriptions[hosting]}`],
    ['Hub', describeHub(status.hub)],
    ...(standbys.length > 0 ? standbys.map(describeStandby) : ['none']).map((line) => [
      'Standby',
      line,
    ]),
    ...status.sources.map((source) => ['Source', describeSource(source)]),
    ['Waiting', `${waiting} ${waiting === 1 ? 'change' : 'changes'}`],
    ['Attention', open.map(([kind, count]) => `${kind}: ${count}`).join(', ') || 'nothing'],
  ];
  return rows.map(([label = '', text]) => `${label.padEnd(11)}${text}`);
}

export function addStatusCommand(program: Command): void {
  eventCommand(
    program,
    'status',
    "this station's role, hub, standbys, waiting changes and what needs attention",
  )
    .option('--json', 'as JSON')
    .action(async (options: EventOptions & { json?: boolean }) => {
      const status = await readStatus(options);
      if (options.json) printJson(status);
      else describe(status).forEach(print);
    });
}

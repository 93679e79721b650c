import { Argument, type Command } from 'commander';
import { english } from '#shared/messages/translator';
import { FoyerError, messageOf, parseInput } from '#shared/protocol/problem';
import {
  sourceDraftSchema,
  sourceKindNames,
  type SourceDraft,
  type SourceKindName,
} from '#shared/sources/source';
import { instantOf } from '#shared/time/clock';
import type { HubDatabase } from '#electron/hub/database/hubDatabase';
import type { PassResult } from '#electron/hub/sources/applyPass';
import type { SourceService } from '#electron/hub/sources/sourceService';
import { readSourceStatuses, removeSource } from '#electron/hub/sources/sourceStore';
import { createWriteQueue } from '#electron/hub/storage/writeQueue';
import { commandError } from '../commandError';
import { eventCommand, withDatabase, type EventOptions } from '../eventOptions';
import { print, printJson, say } from '../output';
import { isInteractive, prompt } from '../prompts';
import { describeQuestion, describeReport } from './describeImport';
import { describeSource, nameOfSource, printedSource } from './describeSource';
import { addChoiceOptions, choicesIn, type ChoiceOptions } from './importChoices';

interface PassFlags extends EventOptions, ChoiceOptions {
  dryRun?: boolean;
  approve?: boolean;
  json?: boolean;
}

type AddFlags = PassFlags &
  Pick<SourceDraft, 'url' | 'account' | 'event' | 'list'> & {
    writeBack?: boolean;
    admitUnpaid?: boolean;
  };

const failure = (sentence: string): FoyerError => commandError('invalid', sentence);

function withService<T>(
  options: EventOptions,
  work: (service: SourceService, database: HubDatabase) => Promise<T>,
): Promise<T> {
  return withDatabase(options, async (database) => {
    const { createSourceService } = await import('#electron/hub/sources/sourceService');
    const stop = new AbortController().signal;
    return work(createSourceService({ database, clock: Date.now, stop }), database);
  });
}

function throwIfBlocked({ report, obstacle }: PassResult): void {
  if (obstacle?.waitsFor === 'answers')
    throw failure(report.questions.map(describeQuestion).join('\n'));
  if (obstacle)
    throw failure(
      `${english.format(obstacle.failure)} To let it, run "foyer source sync --approve".`,
    );
}

async function keyFor(kind: SourceKindName): Promise<string | undefined> {
  if (kind === 'sheet') return undefined;
  const key =
    process.env.FOYER_SOURCE_KEY ||
    (isInteractive() && (await prompt('Key: ', { isSecret: true })));
  if (!key) throw failure("Put the shop's key in the variable FOYER_SOURCE_KEY.");
  return key;
}

async function withEventPicked(draft: SourceDraft, service: SourceService): Promise<SourceDraft> {
  const { events } =
    draft.event || !isInteractive() ? { events: [] } : await service.choicesFor(draft);
  if (events.length < 2) return draft;
  events.forEach(({ name, event }, at) => say(`${at + 1}. ${name} (${event})`));
  const picked = events[Number(await prompt('Which event? ')) - 1];
  if (!picked) throw failure('That is none of the numbers.');
  return { ...draft, account: picked.account, event: picked.event, eventName: picked.name };
}

async function add(kind: SourceKindName, flags: AddFlags): Promise<void> {
  const { url, account, event, list, writeBack: writesBack, dryRun = false, json } = flags;
  const given = parseInput(sourceDraftSchema, {
    kind,
    url,
    account,
    event,
    list,
    writesBack,
    admitsUnpaid: flags.admitUnpaid,
    key: await keyFor(kind),
  });
  await withService(flags, async (service) => {
    const draft = await withEventPicked(given, service);
    const request = { choices: choicesIn(flags), dryRun, isApproved: flags.approve ?? false };
    const asks = isInteractive() && !dryRun && !json;
    let result = await service.add(draft, { ...request, dryRun: dryRun || asks });
    if (json) printJson(result.report);
    else print(describeReport(result.report));
    if (asks && result.obstacle?.waitsFor !== 'answers') {
      if (!/^y/i.test(await prompt('Add this source? [y/N] '))) return;
      result = await service.add(draft, { ...request, isApproved: true });
      say('The source is added.');
    }
    throwIfBlocked(result);
  });
}

function sync(flags: PassFlags): Promise<void> {
  const { dryRun = false, approve: isApproved = false, json } = flags;
  return withService(flags, async (service, { reader }) => {
    const sources = await readSourceStatuses(reader);
    if (sources.length === 0)
      throw failure('This event has no source: see foyer source add --help.');
    const [reports, failures]: [unknown[], string[]] = [[], []];
    for (const source of sources) {
      const name = nameOfSource(source);
      const attempt = (work: () => Promise<void>): Promise<unknown> =>
        work().catch((error: unknown) => failures.push(`${name}: ${messageOf(error)}`));
      await attempt(async () => {
        const result = await service.pass(source.id, {
          choices: choicesIn(flags),
          dryRun,
          isApproved,
        });
        const { counts } = result.report;
        reports.push({ id: source.id, ...result.report });
        const tally = `${name}: ${counts.new} new, ${counts.changed} changed.`;
        if (!json) print(dryRun ? describeReport(result.report) : tally);
        throwIfBlocked(result);
      });
      await attempt(async () => {
        for (let hasMore = !dryRun && Boolean(source.writesBack); hasMore;)
          hasMore = await service.writeBack(source.id);
      });
    }
    if (json) printJson(reports);
    if (failures.length > 0) throw failure([...new Set(failures)].join('\n'));
  });
}

function remove(wanted: string | undefined, options: EventOptions): Promise<void> {
  return withDatabase(options, async (database) => {
    const sources = await readSourceStatuses(database.reader);
    const [only, another] = sources.filter(
      ({ id, kind }) => !wanted || kind === wanted || id.startsWith(wanted),
    );
    if (!only) throw failure('There is no such source: see foyer source list.');
    if (another) throw failure('Say which source, by its kind or its id: see foyer source list.');
    await createWriteQueue(database)((unitOfWork) =>
      removeSource(unitOfWork, only.id, instantOf(Date.now())),
    );
    print(`Removed ${nameOfSource(only)}. Its attendees stay.`);
  });
}

function addPassOptions(command: Command): Command {
  return addChoiceOptions(command)
    .option('--dry-run', 'report, but change nothing')
    .option('--approve', 'let it cancel a large share of the list')
    .option('--json', 'print the report as JSON');
}

export function addSourceCommand(program: Command): void {
  const source = program
    .command('source')
    .description('keep the list in step with a ticket shop or a published sheet');

  addPassOptions(
    eventCommand(
      source,
      'add',
      'add a source, with the key from FOYER_SOURCE_KEY or a prompt, and run its first pass',
    ),
  )
    .addArgument(new Argument('<kind>').choices(sourceKindNames))
    .option('--url <base>', "a shop's own server, or the address of the sheet")
    .option('--account <name>', "the organiser's short name at pretix or Tito")
    .option('--event <name>', "the event's short name or id")
    .option('--list <name>', "the shop's check-in list for the main entrance")
    .option('--write-back', 'send check-ins to pretix or Tito')
    .option('--admit-unpaid', 'count unpaid orders as valid, if that list admits them')
    .action(add);

  addPassOptions(
    eventCommand(source, 'sync', 'run one pass of each source, and send the waiting check-ins'),
  ).action(sync);

  eventCommand(source, 'list', 'the sources, their last good passes and what is wrong')
    .option('--json', 'as JSON')
    .action(async (options: EventOptions & { json?: boolean }) => {
      const statuses = await withDatabase(options, ({ reader }) => readSourceStatuses(reader));
      const sources = statuses.map(printedSource);
      if (options.json) return printJson(sources);
      if (sources.length === 0) say('This event has no source.');
      for (const each of sources) print(`${each.id.slice(0, 8)}  ${describeSource(each)}`);
    });

  eventCommand(source, 'remove', 'remove a source and its key, and keep its attendees')
    .argument('[kind-or-id]')
    .action(remove);
}

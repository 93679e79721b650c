import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  columnFields,
  dateOrders,
  importChoicesSchema,
  statusMeanings,
  type ImportChoices,
} from '#shared/imports/importOptions';
import { parseInput } from '#shared/protocol/problem';

/** The flags that answer an import's questions. */
export interface ChoiceOptions extends Pick<
  ImportChoices,
  'encoding' | 'sheet' | 'keepUnknown' | 'group' | 'ticketType' | 'forget'
> {
  map?: ImportChoices['columns'];
  status?: ImportChoices['words'];
  dates?: ImportChoices['dateOrder'];
}

/** Gathers repeated `NAME=VALUE` options. The name may hold an equals sign. */
function pairsOf<T extends string>(
  allowed: readonly T[],
): (text: string, pairs?: Record<string, T>) => Record<string, T> {
  const loosely = (word: string): string => word.replace(/[\s_-]/g, '').toLowerCase();
  return (text, pairs) => {
    const at = text.lastIndexOf('=');
    const value = allowed.find((candidate) => loosely(candidate) === loosely(text.slice(at + 1)));
    if (at < 1 || !value)
      throw new InvalidArgumentError(`After "=" must come one of: ${allowed.join(', ')}.`);
    return { ...pairs, [text.slice(0, at).trim()]: value };
  };
}

export function addChoiceOptions(command: Command): Command {
  return command
    .option('--group <name>', 'the group that the list is a newer export of, or a new one')
    .option('--ticket-type <type>', "the type for the group's people who have none")
    .option(
      '--map <column=field>',
      `say what a column holds: ${columnFields.join(', ')}`,
      pairsOf(columnFields),
    )
    .option(
      '--status <word=meaning>',
      `say what a status word means: ${statusMeanings.join(', ')}`,
      pairsOf(statusMeanings),
    )
    .option(
      '--forget <word>',
      'forget the remembered answer about a status word or a column',
      (word, others: string[] = []) => [...others, word],
    )
    .addOption(new Option('--dates <order>', 'say how to read 03/04/2026').choices(dateOrders))
    .option('--encoding <name>', "the file's encoding, such as windows-1250")
    .option('--sheet <name>', "the workbook's sheet")
    .option('--keep-unknown', 'keep columns in a language that Foyer does not know as details');
}

/** Leaves out flags that were not given, so that they do not overwrite saved choices. */
export function choicesIn(options: ChoiceOptions): ImportChoices {
  const { dates, encoding, sheet, keepUnknown, group, ticketType, forget } = options;
  const others = Object.entries({ dateOrder: dates, encoding, sheet, keepUnknown, forget });
  return {
    columns: options.map ?? {},
    words: options.status ?? {},
    ...Object.fromEntries(others.filter(([, value]) => value)),
    ...(group !== undefined && parseInput(importChoicesSchema.pick({ group: true }), { group })),
    ...(ticketType !== undefined &&
      parseInput(importChoicesSchema.pick({ ticketType: true }), { ticketType })),
  };
}

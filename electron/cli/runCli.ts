import path from 'node:path';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { languages, matchLanguage } from '#shared/messages/languages';
import { problemOf } from '#shared/protocol/problem';
import { modes } from '#shared/protocol/roles';
import { version } from '#package';
import { commandError } from './commandError';
import { addAccessCommands } from './commands/accessCommands';
import { addBackupCommands } from './commands/backupCommands';
import { addExportCommand } from './commands/exportCommand';
import { addFindCommand } from './commands/findCommand';
import { addHubCommand } from './commands/hubCommand';
import { addImportCommand } from './commands/importCommand';
import { addJoinCommand } from './commands/joinCommand';
import { addSettingsCommand } from './commands/settingsCommand';
import { addSourceCommand } from './commands/sourceCommand';
import { addStatusCommand } from './commands/statusCommand';
import { addTakeOverCommand } from './commands/takeOverCommand';
import { dataDirOption } from './eventOptions';
import { say } from './output';

/** Starts Electron with these arguments, and resolves to its exit code. */
type OpenApp = (appArguments: string[]) => Promise<number>;

interface AppOptions {
  dataDir?: string;
  demo?: boolean;
  mode?: string;
  kiosk?: boolean;
  language?: string;
}

function parseLanguage(tag: string): string {
  if (tag === 'system' || matchLanguage(tag)) return tag;
  throw new InvalidArgumentError(`Choose from ${languages.join(', ')}, or system.`);
}

function appArgumentsFor({ dataDir, demo, mode, kiosk, language }: AppOptions): string[] {
  return [
    dataDir && `--data-dir=${path.resolve(dataDir)}`,
    demo && '--demo',
    mode && `--mode=${mode}`,
    kiosk && '--kiosk',
    language && `--language=${language}`,
  ].filter((argument): argument is string => Boolean(argument));
}

/** Runs the `foyer` command, and resolves to its exit code. */
export async function runCli(argv: string[], openApp: OpenApp): Promise<number> {
  // EPIPE is no failure: a reader such as `head` may close the pipe early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) =>
    process.exit(error.code === 'EPIPE' ? 0 : 1),
  );
  let exitCode = 0;

  const program = new Command('foyer')
    .description('A kiosk for on-site conference registration. With no command, it opens the app.')
    .usage('[options] [-- ELECTRON_ARGS] | <command> [options]')
    .version(version)
    .exitOverride()
    .enablePositionalOptions()
    .showSuggestionAfterError(false)
    .addOption(dataDirOption())
    .option('--demo', 'open the offline demo')
    .addOption(new Option('--mode <mode>', 'what this station shows').choices(modes))
    .option('--kiosk', 'full screen, locked with the staff PIN')
    .option(
      '--language <tag>',
      `the language of the screens: ${languages.join(', ')} or system`,
      parseLanguage,
    )
    .argument('[ELECTRON_ARGS...]')
    .action(async (extra: string[], options: AppOptions) => {
      const passedOn = argv.includes('--') ? argv.length - argv.indexOf('--') - 1 : 0;
      if (extra.length > passedOn)
        throw commandError('invalid', `There is no command "${extra[0]}": see foyer --help.`);
      exitCode = await openApp([...appArgumentsFor(options), ...extra]).catch((error: Error) => {
        throw commandError('internal', error.message);
      });
    });
  for (const add of [
    addImportCommand,
    addSourceCommand,
    addExportCommand,
    addSettingsCommand,
    addFindCommand,
    addHubCommand,
    addAccessCommands,
    addJoinCommand,
    addStatusCommand,
    addTakeOverCommand,
    addBackupCommands,
  ])
    add(program);

  try {
    await program.parseAsync(argv, { from: 'user' });
    return exitCode;
  } catch (error) {
    // Commander has already printed its error message.
    if (error instanceof CommanderError) return error.exitCode;
    say(problemOf(error).detail);
    return 1;
  }
}

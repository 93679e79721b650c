import path from 'node:path';
import { parseArgs } from 'node:util';
import { matchLanguage, type Language } from '#shared/messages/languages';
import { modeSchema, type Mode } from '#shared/protocol/roles';

export interface LaunchOptions {
  dataDir?: string;
  demo: boolean;
  mode?: Mode;
  kiosk: boolean;
  /** Null to follow the system again. */
  language?: Language | null;
}

/** Lenient, because Chromium's own switches are among the arguments. */
export function parseLaunchOptions(argv: string[]): LaunchOptions {
  const { values } = parseArgs({
    args: argv.filter((argument) => argument !== '--'),
    strict: false,
    options: {
      'data-dir': { type: 'string' },
      demo: { type: 'boolean' },
      mode: { type: 'string' },
      kiosk: { type: 'boolean' },
      language: { type: 'string' },
    },
  });
  const dataDir = values['data-dir'];
  return {
    dataDir: typeof dataDir === 'string' ? path.resolve(dataDir) : undefined,
    demo: values.demo === true,
    mode: modeSchema.safeParse(values.mode).data,
    kiosk: values.kiosk === true,
    language: values.language === 'system' ? null : matchLanguage(String(values.language ?? '')),
  };
}

/** The arguments of a `foyer` command, without Chromium's switches before it. Undefined to open the app. */
export function commandIn(argv: string[]): string[] | undefined {
  const start = argv.findIndex((argument) =>
    /^([^-]|-[hV]$|--(help|version|data-dir|demo|mode|kiosk|language)(=|$))/.test(argument),
  );
  return /^([^-]|-[hV]$|--help$|--version$)/.test(argv[start] ?? '')
    ? argv.slice(start)
    : undefined;
}

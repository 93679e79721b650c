import path from 'node:path';
import { parseArgs } from 'node:util';

/** The app's own switches. The mode and the language are still as they were typed. */
export interface LaunchArguments {
  dataDir?: string;
  demo: boolean;
  mode: string;
  kiosk: boolean;
  language: string;
}

/** Lenient, because Chromium's own switches are among the arguments. */
export function readLaunchArguments(argv: string[]): LaunchArguments {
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
    mode: String(values.mode ?? ''),
    kiosk: values.kiosk === true,
    language: String(values.language ?? ''),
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

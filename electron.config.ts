import path from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';
import { build, type Plugin } from 'vite';
import { workerLicenses } from './scripts/packaging/workerLicenses.js';

// The targets are those of the fallback runtime, the oldest Electron that Foyer runs on.
const node = 'node20.18';
const chromium = 'chrome130';

// The bundles hold other people's code, so their licences travel with them. `npm run audit` reads these lists.
const license = { fileName: 'licenses.md' };
const worker = { plugins: () => [workerLicenses] };

// In full, because the development server would look for a relative path inside `renderer/`.
const page = (name: string): string => path.resolve(`renderer/${name}.html`);

/** Not the pages' headers, which `main.ts` needs before it loads the rest. */
const isSharedRule = (file: string): boolean =>
  path.relative('shared', file).match(/^\w.*\.ts$/) !== null && !file.endsWith('pageHeaders.ts');

/** The phones' page shows no message of these kinds, and they are more than half of each catalogue. */
const deskMessage =
  /^(settings|import|importing|attention|sources?|setup|rides|dining|selfService|game|volunteerSheet)\./;

const withoutDeskMessages: Plugin = {
  name: 'without-desk-messages',
  enforce: 'pre',
  transform(json, file) {
    if (!/shared\/messages\/[\w-]+\.json$/.test(file)) return undefined;
    const messages = Object.entries(JSON.parse(json) as Record<string, string>);
    return JSON.stringify(Object.fromEntries(messages.filter(([key]) => !deskMessage.test(key))));
  },
};

/** The phones' page is built apart, so that it has none of the desk's code and runs in older browsers. */
const buildPhonePage = (): Promise<unknown> =>
  build({
    configFile: false,
    logLevel: 'warn',
    root: 'renderer/phone',
    base: './',
    worker,
    plugins: [
      withoutDeskMessages,
      svelte({ configFile: path.resolve('renderer/svelte.config.js') }),
    ],
    build: {
      target: ['chrome111', 'safari16.4', 'firefox115'],
      outDir: path.resolve('out/door'),
      emptyOutDir: true,
      assetsDir: '',
      assetsInlineLimit: 0,
      license,
    },
  });

export default defineConfig({
  main: {
    plugins: [{ name: 'phone-page', closeBundle: () => buildPhonePage().then(() => undefined) }],
    build: {
      target: node,
      license,
      rolldownOptions: {
        input: {
          main: 'electron/main.ts',
          hubProcess: 'electron/hubProcess/main.ts',
          purgeProcess: 'electron/database/purgeProcess.ts',
          cli: 'electron/cli/runCli.ts',
        },
        output: {
          // The hub finds the phones' page from the folder of whichever chunk it is in.
          chunkFileNames: '[name]-[hash].js',
          // One file loads faster than the forty that the entries would otherwise share.
          codeSplitting: { groups: [{ name: 'shared', test: isSharedRule }] },
          // V8 keeps each file's text in memory, at twice the size if one character is beyond Latin-1.
          // Names and lines stay, for the stack traces in the log.
          comments: false,
          minify: {
            compress: false,
            mangle: false,
            codegen: { removeWhitespace: false, asciiOnly: true },
          },
        },
        preserveEntrySignatures: 'exports-only',
        external: ['pg-native'],
      },
    },
  },
  preload: {
    build: {
      target: node,
      rolldownOptions: {
        input: 'electron/preload.ts',
        // A sandboxed preload script cannot be an ES module.
        output: { format: 'cjs', entryFileNames: 'preload.cjs' },
      },
    },
  },
  renderer: {
    root: 'renderer',
    plugins: [svelte()],
    worker,
    build: {
      target: chromium,
      license,
      minify: true,
      // The content security policy allows no inlined fonts.
      assetsInlineLimit: 0,
      rolldownOptions: { input: { index: page('index'), print: page('print') } },
    },
  },
});

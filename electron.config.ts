import path from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';

// The targets are those of the fallback runtime, the oldest Electron that Foyer runs on.
const node = 'node20.18';
const chromium = 'chrome130';

// The bundles hold other people's code, so their licences travel with them.
const license = { fileName: 'licenses.md' };

// In full, because the development server would look for a relative path inside `renderer/`.
const page = (name: string): string => path.resolve(`renderer/${name}.html`);

export default defineConfig({
  main: {
    build: {
      target: node,
      license,
      rolldownOptions: {
        input: {
          main: 'electron/main.ts',
          hubProcess: 'electron/hubProcess/main.ts',
          cli: 'electron/cli/runCli.ts',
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

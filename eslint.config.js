import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import regexp from 'eslint-plugin-regexp';
import globals from 'globals';
import ts from 'typescript-eslint';
import { layersRule } from './scripts/lint/layersRule.js';

// Without this, TypeScript checks the project afresh for each component, which takes minutes. The
// parser reads the variable as it loads, so the plugin is imported afterwards.
process.env.SVELTE_ESLINT_PARSER_EXPERIMENTAL_TS_SYS_HOOK ??= '1';
const { default: svelte } = await import('eslint-plugin-svelte');

const node = ['node:', ...builtinModules];

const sharedAnd = (...names) => ['shared', ...names.map((name) => `electron/${name}`)];

const besideHub = sharedAnd('database', 'files', 'network');

/** The hub's subjects, from the bottom up. Each may import only those that come before it. */
const hubSubjects = [
  ...['database', 'storage', 'http', 'settings', 'failover/roster', 'stations', 'feed'],
  ...['attendees', 'mail', 'game', 'transport', 'restaurants', 'merging', 'operations', 'api'],
  ...['imports', 'sources', 'backups', 'sharing', 'health', 'hubCore'],
  ...['failover/standby', 'failover/standIn', 'failover/takeover', 'failover'],
].map((name) => `electron/hub/${name}`);

const statelessUi = [
  'afterPaint',
  'formats',
  'fieldLabel',
  'textColourOn',
  'messages',
  'RichMessage.svelte',
  'shownName',
  'sounds',
];

/** What each folder may import of the project, and the packages that are closed to it. */
const layers = {
  shared: { folders: [], closed: [...node, 'electron', 'svelte'] },
  // The verdict takes only props, so that a page without the desk's state or IPC can show it.
  'renderer/verdict': {
    folders: ['shared', ...statelessUi.map((name) => `renderer/ui/${name}`)],
    closed: [...node, 'electron'],
  },
  // A phone has no main process, so its page uses nothing that speaks IPC.
  'renderer/phone': {
    folders: [
      ...['shared', 'renderer/verdict', 'renderer/scanning/watchCamera'],
      ...[...statelessUi, 'language.svelte', 'tokens.css', 'base.css', 'controls.css'].map(
        (name) => `renderer/ui/${name}`,
      ),
      ...['Field', 'IconButton', 'Logo', 'Meter', 'Notice', 'Segmented'].map(
        (name) => `renderer/ui/${name}.svelte`,
      ),
    ],
    closed: [...node, 'electron'],
  },
  renderer: { folders: ['shared'], closed: [...node, 'electron'] },
  'electron/database': { folders: ['shared'], closed: ['electron'] },
  'electron/text': { folders: [], closed: ['electron'] },
  'electron/files': { folders: sharedAnd('text'), closed: ['electron'] },
  'electron/network': { folders: ['shared'], closed: ['electron'] },
  'electron/station': { folders: sharedAnd('database', 'network', 'text'), closed: ['electron'] },
  ...Object.fromEntries(
    hubSubjects.map((subject, at) => [
      subject,
      { folders: [...besideHub, ...hubSubjects.slice(0, at)], closed: ['electron'] },
    ]),
  ),
  'electron/hub': { folders: besideHub, closed: ['electron'] },
  'electron/deskRole': {
    folders: sharedAnd('database', 'network', 'station'),
    closed: ['electron'],
  },
  'electron/demo': { folders: ['shared'], closed: ['electron'] },
  'electron/hubProcess': {
    folders: sharedAnd('database', 'network', 'station', 'hub', 'deskRole', 'demo'),
    closed: ['electron'],
  },
  'electron/shell': { folders: sharedAnd('network', 'station', 'deskRole'), closed: [] },
  'electron/cli': {
    folders: sharedAnd('database', 'files', 'network', 'station', 'hub', 'deskRole', 'hubProcess'),
    closed: ['electron'],
  },
  electron: { folders: ['shared'], closed: [] },
};

const word = String.raw`/\p{L}{2}/u`;
const sentence = String.raw`/^\p{Lu}\p{Ll}+,? \p{L}/u`;
const shownAttribute =
  'SvelteAttribute[key.name=/^(aria-label|aria-description|title|placeholder|alt|label|hint|sure)$/]';
const shown = `:matches(SvelteElement, SvelteIfBlock, SvelteElseBlock, SvelteEachBlock, SvelteSnippetBlock, SvelteKeyBlock, Program, ${shownAttribute})`;

/** The places where words would reach a screen without passing through the catalogue. */
const rawText = [
  `${shown} > :matches(SvelteText, SvelteLiteral)[value=${word}]`,
  `${shown} > SvelteMustacheTag > Literal[value=${word}]`,
  `${shown} > SvelteMustacheTag > ConditionalExpression > Literal:matches(.consequent, .alternate)[value=${word}]`,
  `${shown} > SvelteMustacheTag > LogicalExpression > Literal.right[value=${word}]`,
  `${shown} > SvelteMustacheTag > TemplateLiteral > TemplateElement[value.raw=${word}]`,
  `CallExpression[callee.property.name=/^(say|fail)$/] > Literal:first-child[value=${word}]`,
  `Literal[value=${sentence}]`,
  `TemplateElement[value.raw=${sentence}]`,
].map((selector) => ({
  selector,
  message: 'Words for the screen belong in shared/messages/en.json.',
}));

export default defineConfig(
  { ignores: ['out', 'release', 'test-results', 'reports', '.stryker-tmp'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  {
    plugins: { foyer: { rules: { layers: layersRule(import.meta.dirname, layers) } } },
    rules: {
      'foyer/layers': 'error',
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { ignoreRestSiblings: true, argsIgnorePattern: '^_' },
      ],
    },
  },
  {
    // Patterns meet users' text, and one that backtracks can hang the hub on a single cell.
    files: ['{electron,shared,renderer}/**'],
    plugins: { regexp },
    rules: {
      'regexp/no-dupe-disjunctions': 'error',
      'regexp/no-super-linear-backtracking': 'error',
    },
  },
  { ignores: ['shared/**', 'renderer/**'], languageOptions: { globals: globals.node } },
  {
    files: ['renderer/**'],
    languageOptions: { globals: globals.browser },
    rules: { 'no-restricted-syntax': ['error', ...rawText] },
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
    // As in TypeScript files, the type checker does this, and also knows the names of types.
    rules: { 'no-undef': 'off' },
  },
  {
    files: ['{electron,shared,renderer,scripts}/**/*.{ts,svelte}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['{electron,shared,renderer}/**/*.ts', 'renderer/**/*.svelte'],
    // The same extensions for every file, or TypeScript reloads its projects between files.
    languageOptions: { parserOptions: { projectService: true, extraFileExtensions: ['.svelte'] } },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
);

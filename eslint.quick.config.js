// For `npm test -- quick`: every rule but those that need type information, which are slow to run.
import ts from 'typescript-eslint';

// The Svelte parser's hook warns when no rule asks for types.
process.env.SVELTE_ESLINT_PARSER_EXPERIMENTAL_TS_SYS_HOOK = '0';
const { default: config } = await import('./eslint.config.js');

export default [
  ...config,
  ts.configs.disableTypeChecked,
  { linterOptions: { reportUnusedDisableDirectives: 'off' } },
];

import { declareValuePlugin, PluginKind } from '@stryker-mutator/api/plugin';

/** Keeps Stryker out of the constants named `…Schema` or `…Schemas`, which share their files with rules. */
export const strykerPlugins = [
  declareValuePlugin(PluginKind.Ignore, 'schemas', {
    /** @param {{ node?: { type: string, id?: { name?: string } } }} path */
    shouldIgnore: ({ node }) =>
      node?.type === 'VariableDeclarator' && /Schemas?$/.test(node.id?.name ?? '')
        ? 'A schema states a shape, not a rule.'
        : undefined,
  }),
];

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { elementsOf, parameterTypes } from './catalogue/parameters.js';
import { translationFaults } from './catalogue/translationFaults.js';
import { unusedKeys } from './catalogue/unusedKeys.js';
import { script } from './setup/commands.js';
import { projectRoot } from './setup/project.js';

// Writes each message's parameters out as a type, since TypeScript cannot see inside a JSON file's
// strings, and checks the catalogues. With `--check`, it writes nothing.

const folder = path.join(projectRoot, 'shared/messages');
const typesFile = path.join(folder, 'messageParams.ts');

/** @type {(language: string) => Record<string, string>} */
const catalogueOf = (language) =>
  JSON.parse(readFileSync(path.join(folder, `${language}.json`), 'utf8'));

/** @type {(entry: [string, string]) => string} */
function declarationOf([key, source]) {
  try {
    const types = [...parameterTypes(elementsOf(source))];
    const members = types.map(([name, type]) => `${name}: ${type}`).join('; ');
    return `  '${key}': ${members ? `{ ${members} }` : 'undefined'};\n`;
  } catch (cause) {
    throw new Error(`The message "${key}" is not ICU MessageFormat (${cause}).`, { cause });
  }
}

/** @type {() => string} */
const sourceCode = () =>
  ['shared', 'electron', 'renderer']
    .map((layer) => path.join(projectRoot, layer))
    .flatMap((root) =>
      readdirSync(root, { recursive: true, encoding: 'utf8' }).map((name) => path.join(root, name)),
    )
    .filter((file) => /\.(ts|svelte)$/.test(file) && file !== typesFile)
    .map((file) => readFileSync(file, 'utf8'))
    .join('\n');

await script(() => {
  const english = catalogueOf('en');
  const types = `// Written by \`npm run messages\` from en.json.
import type { ParamValue } from './message';

export interface MessageParams {
${Object.entries(english).map(declarationOf).join('')}}
`;
  if (!process.argv.includes('--check')) writeFileSync(typesFile, types);
  const languages = readdirSync(folder).flatMap((name) => /^(.+)\.json$/.exec(name)?.[1] ?? []);
  const faults = [
    ...(readFileSync(typesFile, 'utf8') === types
      ? []
      : ['messageParams.ts is out of date: run `npm run messages`.']),
    ...unusedKeys(Object.keys(english), sourceCode()).map(
      (key) => `en.json: "${key}" is not used.`,
    ),
    ...languages.flatMap((language) => translationFaults(language, catalogueOf(language), english)),
  ];
  if (faults.length > 0) throw new Error(faults.join('\n'));
});

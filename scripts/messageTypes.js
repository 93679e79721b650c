import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parse, TYPE } from '@formatjs/icu-messageformat-parser';
import { script } from './setup/commands.js';
import { projectRoot } from './setup/project.js';

// TypeScript cannot see inside a JSON file's strings, so this writes each message's parameters out
// as a type. With `--check`, it fails if that file is out of date.

const folder = path.join(projectRoot, 'shared/messages');

/**
 * @param {import('@formatjs/icu-messageformat-parser').MessageFormatElement[]} elements
 * @param {Map<string, string>} types
 * @returns {Map<string, string>}
 */
function parameterTypes(elements, types = new Map()) {
  for (const element of elements) {
    if (element.type === TYPE.literal || element.type === TYPE.pound) continue;
    if (element.type === TYPE.select) types.set(element.value, 'string');
    else if (element.type !== TYPE.argument) types.set(element.value, 'number');
    else if (!types.has(element.value)) types.set(element.value, 'ParamValue');
    const options = 'options' in element ? Object.values(element.options) : [];
    for (const option of options) parameterTypes(option.value, types);
  }
  return types;
}

/** @type {(entry: [string, string]) => string} */
function declarationOf([key, source]) {
  try {
    const types = [...parameterTypes(parse(source, { ignoreTag: true }))];
    const members = types.map(([name, type]) => `${name}: ${type}`).join('; ');
    return `  '${key}': ${members ? `{ ${members} }` : 'undefined'};\n`;
  } catch (cause) {
    throw new Error(`The message "${key}" is not ICU MessageFormat (${cause}).`, { cause });
  }
}

await script(() => {
  const catalogue = Object.entries(JSON.parse(readFileSync(path.join(folder, 'en.json'), 'utf8')));
  const file = path.join(folder, 'messageParams.ts');
  const content = `// Written by \`npm run messages\` from en.json.
import type { ParamValue } from './message';

export interface MessageParams {
${catalogue.map(declarationOf).join('')}}
`;
  if (!process.argv.includes('--check')) writeFileSync(file, content);
  else if (readFileSync(file, 'utf8') !== content) {
    throw new Error('messageParams.ts is out of date: run `npm run messages`.');
  }
});

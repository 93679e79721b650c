import { readFileSync } from 'node:fs';
import path from 'node:path';
import { IntlMessageFormat } from 'intl-messageformat';
import { pseudoLanguage, type Language } from '#shared/messages/languages';
import { pseudoCatalogue } from '#shared/messages/pseudoCatalogue';
import { projectRoot } from '../../scripts/setup/project.js';

const read = (name: string): Record<string, string> =>
  JSON.parse(readFileSync(path.join(projectRoot, `shared/messages/${name}.json`), 'utf8'));

/** Patterns for a language's messages. A parameter that is not given matches anything. */
export function wordsOf(language: Language) {
  const catalogue = language === pseudoLanguage ? pseudoCatalogue(read('en')) : read(language);

  function patternOf(key: string, params = {}) {
    const open = [...catalogue[key]!.matchAll(/\{(\w+)\}/g)].map(([, name]) => [name, '\0']);
    const text = new IntlMessageFormat(catalogue[key]!, language, undefined, {
      ignoreTag: true,
    }).format({ ...Object.fromEntries(open), ...params });
    return String(text)
      .replace(/[.*+?^${}()|[\]\\/]/g, '\\$&')
      .replace(/\s/g, '\\s')
      .replaceAll('\0', '.+');
  }

  return {
    within: (key: string, params?: object) => new RegExp(patternOf(key, params)),
    starting: (key: string, params?: object) => new RegExp(`^\\s*${patternOf(key, params)}`),
    whole: (key: string, params?: object) => new RegExp(`^\\s*${patternOf(key, params)}\\s*$`),
    /** The rest of the key, below a prefix, of the message that is this text. */
    keyOf: (text: string, prefix: string) =>
      Object.keys(catalogue)
        .find((key) => key.startsWith(prefix) && catalogue[key] === text.trim().split('\n')[0])!
        .slice(prefix.length),
  };
}

import { TYPE } from '@formatjs/icu-messageformat-parser';
import { elementsOf, parameterTypes } from './parameters.js';

/** @typedef {import('./parameters.js').Element} Element */

/**
 * The plural forms that a language has, and those of them that counts up to 1,000 need. French has one
 * for millions, where "other" may stand in.
 *
 * @param {string} language
 * @returns {{ allowed: string[]; needed: string[] }}
 */
function pluralFormsOf(language) {
  const rules = new Intl.PluralRules(language);
  const needed = new Set(Array.from({ length: 1_001 }, (_, count) => rules.select(count)));
  return { allowed: rules.resolvedOptions().pluralCategories, needed: [...needed] };
}

/** @type {(elements: Element[], type: TYPE) => { name: string; options: string[] }[]} */
const choicesIn = (elements, type) =>
  elements.flatMap((element) =>
    element.type === type && 'options' in element
      ? { name: element.value, options: Object.keys(element.options) }
      : [],
  );

/**
 * @param {Element[]} original
 * @param {Element[]} translated
 * @param {ReturnType<typeof pluralFormsOf>} forms
 * @returns {Generator<string>}
 */
function* faultsOf(original, translated, forms) {
  const [given, used] = [parameterTypes(original), parameterTypes(translated)];
  for (const name of given.keys()) if (!used.has(name)) yield `lacks {${name}}`;
  for (const [name, type] of used) {
    if (!given.has(name)) yield `has {${name}}, which is not given`;
    else if (type !== 'ParamValue' && type !== given.get(name))
      yield `takes {${name}} for a ${type}, which it need not be`;
  }

  for (const { name, options } of choicesIn(translated, TYPE.plural)) {
    for (const form of options)
      if (!form.startsWith('=') && !forms.allowed.includes(form))
        yield `has the plural form "${form}", which the language lacks`;
    // With "other" alone, the words are the same for every count.
    const isInflected = options.some((form) => form !== 'other' && !form.startsWith('='));
    const wasInflected = choicesIn(original, TYPE.plural).some(
      (each) => each.name === name && each.options.includes('one'),
    );
    const exactly = new Map([
      ['zero', '=0'],
      ['one', '=1'],
      ['two', '=2'],
    ]);
    for (const form of isInflected || wasInflected ? forms.needed : [])
      if (!options.includes(form) && !options.includes(exactly.get(form) ?? form))
        yield `lacks the plural form "${form}" of {${name}}`;
  }

  for (const type of [TYPE.plural, TYPE.select]) {
    const kept = choicesIn(translated, type).flatMap(({ name, options }) =>
      options.map((option) => `${name} ${option}`),
    );
    for (const { name, options } of choicesIn(original, type))
      for (const option of options)
        if ((type === TYPE.select || option.startsWith('=')) && !kept.includes(`${name} ${option}`))
          yield `lacks the case "${option}" of {${name}}`;
  }
}

/**
 * Lists the ways in which a catalogue does not match the English one.
 *
 * @param {string} language
 * @param {Record<string, string>} catalogue
 * @param {Record<string, string>} english
 * @returns {string[]}
 */
export function translationFaults(language, catalogue, english) {
  const forms = pluralFormsOf(language);
  return [...new Set([...Object.keys(english), ...Object.keys(catalogue)])].flatMap((key) => {
    const [original, translated] = [english[key], catalogue[key]];
    const at = `${language}.json: "${key}"`;
    if (original === undefined) return `${at} is not in en.json.`;
    if (!translated) return `${at} is missing.`;
    try {
      return [...faultsOf(elementsOf(original), elementsOf(translated), forms)].map(
        (fault) => `${at} ${fault}.`,
      );
    } catch (error) {
      return `${at} is not ICU MessageFormat (${error}).`;
    }
  });
}

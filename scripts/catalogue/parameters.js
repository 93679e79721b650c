import { parse, TYPE } from '@formatjs/icu-messageformat-parser';

/** @typedef {import('@formatjs/icu-messageformat-parser').MessageFormatElement} Element */

/** @type {(elements: Element[]) => Element[]} */
const flattened = (elements) =>
  elements.flatMap((element) => [
    element,
    ...('options' in element ? Object.values(element.options) : []).flatMap(({ value }) =>
      flattened(value),
    ),
  ]);

/**
 * Every part of a message, those inside its plurals and choices too. Throws if it is not ICU MessageFormat.
 *
 * @type {(source: string) => Element[]}
 */
export const elementsOf = (source) => flattened(parse(source, { ignoreTag: true }));

/**
 * The TypeScript type of each parameter.
 *
 * @param {Element[]} elements
 * @returns {Map<string, string>}
 */
export function parameterTypes(elements) {
  const types = new Map();
  for (const element of elements) {
    if (element.type === TYPE.literal || element.type === TYPE.pound) continue;
    if (element.type === TYPE.select) types.set(element.value, 'string');
    else if (element.type !== TYPE.argument) types.set(element.value, 'number');
    else if (!types.has(element.value)) types.set(element.value, 'ParamValue');
  }
  return types;
}

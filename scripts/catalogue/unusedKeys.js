/**
 * The keys that the source code does not name. A key built by a template, such as `verdict.${kind}`, counts
 * if the part that is filled in is also a word in the code.
 *
 * @param {string[]} keys
 * @param {string} code
 * @returns {string[]}
 */
export function unusedKeys(keys, code) {
  const literals = new Set(code.match(/(?<=['"])[\w.-]+(?=['"])/g));
  const words = new Set([...literals, ...(code.match(/\w+/g) ?? [])]);
  const patterns = (code.match(/(?<=`)\w+\.[\w.-]*(\$\{[^`]*?\}[\w.-]*)+(?=`)/g) ?? []).map(
    (template) => new RegExp(`^${template.split(/\$\{.*?\}/).join('(.+)')}$`),
  );

  /** @type {(key: string) => boolean} */
  const matchesTemplate = (key) =>
    patterns.some((pattern) =>
      pattern
        .exec(key)
        ?.slice(1)
        .every((part) => words.has(part)),
    );
  return keys.filter((key) => !literals.has(key) && !matchesTemplate(key));
}

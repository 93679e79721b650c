import path from 'node:path';

/** @typedef {{ folders: string[], closed: string[] }} Layer */

/** @type {(file: string, folder: string) => boolean} */
const isWithin = (file, folder) => file === folder || file.startsWith(`${folder}/`);

/** @type {(source: string, name: string) => boolean} */
const isPackage = (source, name) =>
  name.endsWith(':') ? source.startsWith(name) : isWithin(source, name);

/**
 * An ESLint rule that keeps imports inside their layer. It resolves relative paths and the `#`
 * aliases of `package.json`, so the way in which an import is spelled makes no difference. A file
 * belongs to the first layer that holds it.
 *
 * @param {string} root
 * @param {Record<string, Layer>} layers
 * @returns {import('eslint').Rule.RuleModule}
 */
export function layersRule(root, layers) {
  /** @type {(file: string) => string} */
  const fromRoot = (file) => path.relative(root, file).replaceAll(path.sep, '/');

  return {
    meta: { type: 'problem', messages: { closed: '{{layer}}/ may not import {{source}}.' } },
    create(context) {
      const found = Object.entries(layers).find(([name]) =>
        isWithin(fromRoot(context.filename).replace(/\.ts$/, ''), name),
      );
      if (!found) return {};
      const [layer, { folders, closed }] = found;

      /** @type {(source: string) => boolean} */
      const isAllowed = (source) => {
        if (!/^[.#]/.test(source)) return !closed.some((name) => isPackage(source, name));
        const target = source.startsWith('#')
          ? path.posix.normalize(source.slice(1))
          : fromRoot(path.resolve(path.dirname(context.filename), source));
        return source === '#package' || [layer, ...folders].some((f) => isWithin(target, f));
      };

      /** @param {{ source?: import('estree').Node | null }} node */
      const check = ({ source }) => {
        if (source?.type !== 'Literal' || typeof source.value !== 'string') return;
        if (isAllowed(source.value)) return;
        context.report({
          node: source,
          messageId: 'closed',
          data: { layer, source: source.value },
        });
      };

      return {
        ImportDeclaration: check,
        ImportExpression: check,
        ExportAllDeclaration: check,
        ExportNamedDeclaration: check,
      };
    },
  };
}

import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants } from 'node:zlib';
import type { FastifyInstance } from 'fastify';
import { phonePath } from '#shared/phones/phoneLink';
import { contentSecurityPolicy, mediaTypes } from '#shared/protocol/pageHeaders';

/** The build puts every module into `out/main/`, and the page beside that. */
const folder = path.join(import.meta.dirname, '..', 'door');

interface File {
  plain: Buffer;
  brotli: Buffer;
}

async function load(name: string): Promise<File> {
  const plain = await readFile(path.join(folder, name));
  const params = { [constants.BROTLI_PARAM_QUALITY]: 6 };
  return { plain, brotli: await promisify(brotliCompress)(plain, { params }) };
}

/** Serves the page that phones open. It has no data of the event, so it needs no token. */
export function addPhonePage(app: FastifyInstance): void {
  let names: Promise<string[]> | undefined;
  const files = new Map<string, Promise<File>>();
  const listed = (): Promise<string[]> =>
    (names ??= readdir(folder).then((all) => all.filter((name) => mediaTypes[path.extname(name)])));

  app.get(phonePath.slice(0, -1), (_request, reply) => reply.redirect(`.${phonePath}`));
  // For the copy that lets the page start offline.
  app.get(`${phonePath}files.json`, listed);
  app.get<{ Params: { '*': string } }>(`${phonePath}*`, async (request, reply) => {
    const name = request.params['*'] || 'index.html';
    if (!(await listed()).includes(name)) return reply.callNotFound();
    const loading = files.get(name) ?? load(name);
    files.set(name, loading);
    const { plain, brotli } = await loading;
    const takesBrotli = /\bbr\b/.test(request.headers['accept-encoding'] ?? '');
    return reply
      .headers({
        'content-type': mediaTypes[path.extname(name)],
        'content-security-policy': contentSecurityPolicy,
        'x-content-type-options': 'nosniff',
        'referrer-policy': 'no-referrer',
        'cache-control': 'no-cache',
        vary: 'accept-encoding',
        ...(takesBrotli && { 'content-encoding': 'br' }),
      })
      .send(takesBrotli ? brotli : plain);
  });
}

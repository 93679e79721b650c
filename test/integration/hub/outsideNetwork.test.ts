import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import http from 'node:http';
import { connect, createServer, type AddressInfo, type Server } from 'node:net';
import path from 'node:path';
import { TLSSocket } from 'node:tls';
import { expect, inject, onTestFinished, test, vi } from 'vitest';
import { openPostgresHubDatabase } from '#electron/hub/database/postgresHubDatabase';
import { serveOnLoopback } from '#electron/demo/loopbackServer';
import { neverConnected, requestExternal } from '#electron/hub/http/externalRequest';
import { ownCertificate } from '#electron/hub/stations/certificate';
import { commandLine } from '../../support/commandLine';
import { createDatabase } from '../../support/postgres';
import { scratchFolder } from '../../support/scratch';
import { startTestHub } from '../../support/testHub';

async function portOf(server: Server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return (server.address() as AddressInfo).port;
}

function setVariables(variables: Record<string, string>) {
  onTestFinished(() => void vi.unstubAllEnvs());
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
}

/** A certificate for 127.0.0.1 that no public authority has signed, and its files. */
async function privateCertificate() {
  const pems = await ownCertificate((await startTestHub('SQLite')).database);
  const folder = scratchFolder();
  const [cert, key] = [path.join(folder, 'cert.pem'), path.join(folder, 'key.pem')];
  writeFileSync(cert, pems.cert);
  writeFileSync(key, pems.key);
  return { pems, cert, key };
}

test('calls to the outside go through the proxy that the usual variables name', async () => {
  const outside = await serveOnLoopback((_request, _body, response) => response.end('booked'));
  onTestFinished(outside.close);
  const asked: string[] = [];
  const proxy = http.createServer().on('connect', ({ url }, socket) => {
    asked.push(url!);
    if (url!.endsWith(':443')) return void socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    socket.on('error', () => undefined);
    socket.pipe(connect(Number(new URL(outside.url).port), '127.0.0.1')).pipe(socket);
  });
  const url = `http://127.0.0.1:${await portOf(proxy)}`;
  setVariables({ http_proxy: url, https_proxy: url, no_proxy: '', NO_PROXY: '' });
  const get = (address: string) =>
    requestExternal(address, {
      ...{ method: 'GET', headers: {}, maxBytes: 100 },
      signal: AbortSignal.timeout(20_000),
    });

  expect((await get('http://cabs.invalid/')).text).toBe('booked');
  // So a ride is tried again, and is not left as "may have been booked".
  await expect(get('https://cabs.invalid/')).rejects.toSatisfy(neverConnected);
  expect((await get(outside.url)).text).toBe('booked');
  expect(asked).toEqual(['cabs.invalid:80', 'cabs.invalid:443']);
});

test('a code without a pin trusts the computer’s own authorities, and no others', async () => {
  const { cert, key } = await privateCertificate();
  const home = scratchFolder();
  const [event, desk] = [path.join(home, 'event'), path.join(home, 'desk')];
  const foyer = commandLine(home);
  const hub = await foyer.hub(event, '--tls-cert', cert, '--tls-key', key);
  onTestFinished(() => hub.stop('SIGKILL'));
  const invitation = ['--role', 'registrar', '--no-pin', '--url', hub.url];
  const code = await foyer.run('invite', ...invitation, '--data-dir', event);

  await expect(foyer.run('join', code, '--data-dir', desk)).rejects.toThrow(/certificate/);
  setVariables({ SSL_CERT_FILE: cert });
  await commandLine(home).run('join', code, '--data-dir', desk);
  expect(await foyer.run('status', '--data-dir', desk)).toContain(hub.url);
});

test('PostgreSQL behind a private authority is explained, and works as the explanation says', async () => {
  const { pems, cert } = await privateCertificate();
  const url = new URL(await createDatabase(inject('postgres')));
  const plainPort = Number(url.port);
  // As a pooler does: it agrees to the request for TLS, and speaks plainly to the server.
  const front = createServer((socket) =>
    socket.once('data', () => {
      socket.write('S');
      const secure = new TLSSocket(socket, { isServer: true, ...pems });
      const server = connect(plainPort, '127.0.0.1').on('error', () => undefined);
      secure.on('error', () => undefined).on('close', () => server.destroy());
      secure.pipe(server).pipe(secure);
    }),
  );
  url.port = String(await portOf(front));

  await expect(openPostgresHubDatabase(`${url}?sslmode=require`)).rejects.toThrow(
    /not trusted.*sslrootcert=FILE.*sslmode=no-verify/,
  );
  for (const query of [`require&sslrootcert=${encodeURIComponent(cert)}`, 'no-verify'])
    await (await openPostgresHubDatabase(`${url}?sslmode=${query}`)).close();
});

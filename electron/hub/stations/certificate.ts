import { isIP } from 'node:net';
import { day } from '#shared/time/clock';
import type { HubDatabase } from '../database/hubDatabase';
import type { Certificate } from '#electron/network/signatures';
import { readState, writeState } from '../storage/hubState';

async function generate(name: string, hosts: string[], expiresAt: number): Promise<Certificate> {
  const selfsigned = await import('selfsigned');
  const pems = await selfsigned.generate([{ name: 'commonName', value: name }], {
    keyType: 'ec',
    algorithm: 'sha256',
    // A day early, for a device whose clock is behind.
    notBeforeDate: new Date(Date.now() - day),
    notAfterDate: new Date(expiresAt),
    extensions: [
      { name: 'extKeyUsage', serverAuth: true },
      {
        name: 'subjectAltName',
        altNames: hosts.map((host) =>
          isIP(host) ? { type: 7, ip: host } : { type: 2, value: host },
        ),
      },
    ],
  });
  return { cert: pems.cert, key: pems.private };
}

/**
 * The hub's own certificate, or the standby's. It lives in the database, so every hub process shows the same one,
 * and stations still trust a hub that has been restored on another computer.
 */
export async function ownCertificate(database: HubDatabase): Promise<Certificate> {
  const stored = await readState(database.reader, 'certificate');
  if (stored) return stored;
  const made = await generate('Foyer hub', ['localhost', '127.0.0.1'], Date.now() + 3_650 * day);
  return database.write(async (db) => {
    const certificate = (await readState(db, 'certificate')) ?? made;
    await writeState(db, 'certificate', certificate);
    return certificate;
  });
}

/** Apple's systems refuse a certificate that lasts longer than 825 days. */
const phoneCertificateDays = 800;

/**
 * The certificate that phones are shown. A browser wants the address in it, so it is renewed for a new one,
 * which the stations' pinned certificate never could be.
 */
export async function phoneCertificate(
  database: HubDatabase,
  wanted: string[],
): Promise<Certificate> {
  const stored = await readState(database.reader, 'phoneCertificate');
  const isFresh = stored && stored.expiresAt > Date.now() + 30 * day;
  if (isFresh && wanted.every((host) => stored.hosts.includes(host))) return stored;
  const hosts = [...new Set([...wanted, ...(stored?.hosts ?? [])])].slice(0, 50);
  const expiresAt = Date.now() + phoneCertificateDays * day;
  const made = await generate('Foyer phones', hosts, expiresAt);
  await database.write((db) => writeState(db, 'phoneCertificate', { ...made, hosts, expiresAt }), {
    quiet: true,
  });
  return made;
}

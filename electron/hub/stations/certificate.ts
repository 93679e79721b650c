import { day } from '#shared/time/clock';
import type { HubDatabase } from '../database/hubDatabase';
import type { Certificate } from '#electron/network/signatures';
import { readState, writeState } from '../storage/hubState';

async function generate(): Promise<Certificate> {
  const selfsigned = await import('selfsigned');
  const pems = await selfsigned.generate([{ name: 'commonName', value: 'Foyer hub' }], {
    keyType: 'ec',
    algorithm: 'sha256',
    notAfterDate: new Date(Date.now() + 3_650 * day),
    extensions: [
      { name: 'extKeyUsage', serverAuth: true },
      {
        name: 'subjectAltName',
        altNames: [
          { type: 2, value: 'localhost' },
          { type: 7, ip: '127.0.0.1' },
        ],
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
  const made = await generate();
  return database.write(async (db) => {
    const certificate = (await readState(db, 'certificate')) ?? made;
    await writeState(db, 'certificate', certificate);
    return certificate;
  });
}

import { readFileSync } from 'node:fs';
import tls from 'node:tls';

/** Where Debian, Fedora, SUSE, and Alpine or macOS keep theirs. */
const systemBundles = [
  '/etc/ssl/certs/ca-certificates.crt',
  '/etc/pki/tls/certs/ca-bundle.crt',
  '/etc/ssl/ca-bundle.pem',
  '/etc/ssl/cert.pem',
];

function contentOf(file: string | undefined): string[] {
  try {
    return file ? [readFileSync(file, 'utf8')] : [];
  } catch {
    return [];
  }
}

/** Node 22.15 and later can read the stores of Windows and macOS too. */
const systemStore = (): string[] =>
  (tls as { getCACertificates?(store: string): string[] }).getCACertificates?.('system') ??
  systemBundles.flatMap(contentOf).slice(0, 1);

let context: tls.SecureContext | undefined;

/**
 * Trusts the public authorities, the system's own and any in `NODE_EXTRA_CA_CERTS` or `SSL_CERT_FILE`.
 * Node alone would know only the first, and the packaged app's fuses make it ignore that variable.
 */
export function trustedAuthorities(): tls.SecureContext {
  const { NODE_EXTRA_CA_CERTS, SSL_CERT_FILE } = process.env;
  return (context ??= tls.createSecureContext({
    ca: [
      ...tls.rootCertificates,
      ...systemStore(),
      ...[NODE_EXTRA_CA_CERTS, SSL_CERT_FILE].flatMap(contentOf),
    ],
  }));
}

import { readFileSync } from 'node:fs';
import tls from 'node:tls';

/** The CA bundles of Debian, Fedora, SUSE, and Alpine or macOS. */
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
 * Trusts Node's bundled CAs, the system's, and those in `NODE_EXTRA_CA_CERTS` or `SSL_CERT_FILE`. By
 * default Node uses only its bundled CAs, and the packaged app's fuses disable `NODE_EXTRA_CA_CERTS`.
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

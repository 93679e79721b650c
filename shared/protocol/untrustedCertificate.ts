/**
 * Whether a connection failed over the other side's certificate. Some libraries keep only the error's
 * text, not its code.
 */
export function isUntrustedCertificate(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { code = '' } = error as { code?: string };
  return (
    /CERT|SELF_SIGNED|UNABLE_TO_VERIFY/.test(code) ||
    /self.signed certificate|unable to (verify|get).* certificate|certificate has expired|certificate's altnames/i.test(
      error.message,
    ) ||
    isUntrustedCertificate(error.cause)
  );
}

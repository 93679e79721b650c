export interface CookieJar {
  /** Takes the Set-Cookie headers of an answer from this address. */
  keep(from: URL, setCookies: string[]): void;
  /** The Cookie header for this address. It is empty if there is no cookie. */
  headerFor(url: URL): string;
}

interface Cookie {
  name: string;
  value: string;
  domain: string;
  /** It named no domain, and so goes to no subdomain. */
  isHostOnly: boolean;
}

const isWithin = (hostname: string, domain: string): boolean =>
  `.${hostname}`.endsWith(`.${domain}`);

/** Holds cookies along one chain of redirects, which is too short for their paths and lifetimes to matter. */
export function createCookieJar(): CookieJar {
  const cookies = new Map<string, Cookie>();
  return {
    keep({ hostname }, setCookies) {
      for (const line of setCookies) {
        const [, name, value = ''] = /^([^=;]+)=([^;]*)/.exec(line) ?? [];
        const named = /;\s*domain=\.?([^;\s]+)/i.exec(line)?.[1]?.toLowerCase();
        const domain = named ?? hostname;
        if (name && isWithin(hostname, domain))
          cookies.set(`${domain} ${name}`, { name, value, domain, isHostOnly: !named });
      }
    },
    headerFor: ({ hostname }) =>
      [...cookies.values()]
        .filter(({ domain, isHostOnly }) =>
          isHostOnly ? hostname === domain : isWithin(hostname, domain),
        )
        // A server deletes a cookie by emptying it.
        .flatMap(({ name, value }) => (value ? `${name}=${value}` : []))
        .join('; '),
  };
}

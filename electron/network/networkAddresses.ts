import { networkInterfaces } from 'node:os';
import { maxUrls } from '#shared/protocol/roster';

/** The address on which a desk listens for other stations, announces itself and looks for others. */
export const shareHost = (): string => process.env.FOYER_SHARE_HOST || '0.0.0.0';

export const isEveryAddress = (host: string): boolean => host === '0.0.0.0' || host === '::';

export function hostInUrl(host: string): string {
  return host.includes(':') ? `[${host}]` : host;
}

/** The addresses at which others can reach a listener on `host`, the likeliest first. */
export function reachableHosts(host: string): string[] {
  if (!isEveryAddress(host)) return [hostInUrl(host)];
  const isVirtual = (name: string): boolean =>
    /^(docker|br-|veth|virbr|vmnet|vEthernet|utun|tun)/.test(name);
  const found = Object.entries(networkInterfaces())
    .sort(([a], [b]) => Number(isVirtual(a)) - Number(isVirtual(b)))
    .flatMap(([, addresses = []]) => addresses)
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ address }) => address);
  return found.length > 0 ? found : ['127.0.0.1'];
}

export function reachableUrls(host: string, port: number): string[] {
  return reachableHosts(host)
    .slice(0, maxUrls)
    .map((address) => `https://${address}:${port}`);
}

import { networkInterfaces } from 'node:os';

export function hostInUrl(host: string): string {
  return host.includes(':') ? `[${host}]` : host;
}

/** The addresses at which others can reach a listener on `host`, the likeliest first. */
export function reachableHosts(host: string): string[] {
  if (host !== '0.0.0.0' && host !== '::') return [hostInUrl(host)];
  const isVirtual = (name: string): boolean =>
    /^(docker|br-|veth|virbr|vmnet|vEthernet|utun|tun)/.test(name);
  const found = Object.entries(networkInterfaces())
    .sort(([a], [b]) => Number(isVirtual(a)) - Number(isVirtual(b)))
    .flatMap(([, addresses = []]) => addresses)
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ address }) => address);
  return found.length > 0 ? found : ['127.0.0.1'];
}

import { createSocket } from 'node:dgram';
import { BlockList, isIPv4 } from 'node:net';
import { networkInterfaces } from 'node:os';
import Bonjour from 'bonjour-service';
import { isEveryAddress } from './networkAddresses';

const mdns = { port: 5353, group: '224.0.0.251' };

/** One of this computer's IPv4 addresses, with a test for whether another address is in its subnet. */
export interface Link {
  address: string;
  reaches(other: string): boolean;
}

/** The networks that a listener on `host` is on. */
export function linksOf(host: string): Link[] {
  const links = Object.values(networkInterfaces())
    .flatMap((addresses = []) => addresses)
    .filter(({ family }) => family === 'IPv4')
    .map(({ address, cidr, internal }) => {
      const subnet = new BlockList();
      subnet.addSubnet(address, Number(cidr?.split('/')[1] ?? 32));
      return { address, internal, reaches: (other: string) => subnet.check(other) };
    });
  if (isEveryAddress(host)) return links.filter(({ internal }) => !internal);
  const link = isIPv4(host) ? links.find(({ reaches }) => reaches(host)) : undefined;
  return link ? [{ address: host, reaches: link.reaches }] : [];
}

/** The most specific bind address that still receives multicast, which differs by operating system. */
function bindAddressFor({ address }: Link): string {
  if (process.platform === 'win32') return address;
  return process.platform === 'linux' ? mdns.group : '0.0.0.0';
}

/** Opens mDNS on one network, and drops packets from any other. */
export function openBonjour(link: Link): Bonjour {
  const socket = createSocket({ type: 'udp4', reuseAddr: true });
  const emit = socket.emit.bind(socket) as (event: string, ...values: unknown[]) => boolean;
  // The library's listeners throw on a port that is in use and on a malformed packet. Discovery is
  // optional, so neither may crash the process.
  socket.emit = (event: string, ...values: unknown[]) => {
    const from = (values[1] as { address?: string } | undefined)?.address ?? '';
    try {
      return (event !== 'message' || link.reaches(from)) && emit(event, ...values);
    } catch {
      return false;
    }
  };
  // The library passes these options on to multicast-dns, though its types leave them out.
  const options: object = { socket, interface: link.address, bind: bindAddressFor(link) };
  const bonjour = new Bonjour(options, () => undefined);
  socket.unref();
  return bonjour;
}

import { createSocket } from 'node:dgram';
import { BlockList, isIPv4 } from 'node:net';
import { networkInterfaces } from 'node:os';
import Bonjour from 'bonjour-service';
import { isEveryAddress } from './networkAddresses';

const mdns = { port: 5353, group: '224.0.0.251' };

/** One of this computer's addresses, and whom it reaches directly. */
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

/** The narrowest address that still hears the group. Each system has its own rule. */
function bindAddressFor({ address }: Link): string {
  if (process.platform === 'win32') return address;
  return process.platform === 'linux' ? mdns.group : '0.0.0.0';
}

/** Speaks mDNS on one network, and hears no other. */
export function openBonjour(link: Link): Bonjour {
  const socket = createSocket({ type: 'udp4', reuseAddr: true });
  const emit = socket.emit.bind(socket) as (event: string, ...values: unknown[]) => boolean;
  // The library throws from its listeners, on a port that is taken and on a packet that it did not
  // expect. Discovery is only a convenience, so neither may end the process.
  socket.emit = (event: string, ...values: unknown[]) => {
    const from = (values[1] as { address?: string } | undefined)?.address ?? '';
    try {
      return (event !== 'message' || link.reaches(from)) && emit(event, ...values);
    } catch {
      return false;
    }
  };
  // These reach multicast-dns, though the library's types leave them out.
  const options: object = { socket, interface: link.address, bind: bindAddressFor(link) };
  const bonjour = new Bonjour(options, () => undefined);
  socket.unref();
  return bonjour;
}

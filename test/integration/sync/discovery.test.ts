import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { hostname, networkInterfaces } from 'node:os';
import { expect, onTestFinished, test } from 'vitest';
import { trustedPins } from '#shared/protocol/roster';
import { seededRandom } from '#shared/random/seededRandom';
import { untitledEvent } from '#shared/settings/eventDetails';
import { browse } from '#electron/network/discovery';
import { linksOf } from '#electron/network/multicast';
import { joinHub } from '#electron/station/http/joinHub';
import { freePort } from '../../support/freePort';
import { admissionsAt, openHall, scanAt, type Hall } from '../../support/hall';

const onLoopback = () => browse('127.0.0.1');

/** Hears and sends multicast DNS on loopback. */
async function openMulticast() {
  const socket = createSocket({ type: 'udp4', reuseAddr: true });
  const packets: Buffer[] = [];
  socket.on('message', (packet) => packets.push(packet));
  await once(
    socket.bind(5353, process.platform === 'linux' ? '224.0.0.251' : undefined),
    'listening',
  );
  socket.addMembership('224.0.0.251', '127.0.0.1');
  socket.setMulticastInterface('127.0.0.1');
  onTestFinished(() => void socket.close());
  return { packets, send: (packet: Buffer) => socket.send(packet, 5353, '224.0.0.251') };
}

const announcedBy = async ({ script }: Hall) =>
  (await onLoopback()).find(({ pin }) => pin === script.access.pin);

test('an event is listed by name only while it is inviting, and the letters of its code are enough', async () => {
  const hall = await openHall();
  await hall.script.http({
    method: 'PUT',
    path: '/settings/event',
    body: { ...untitledEvent, name: 'Föhn = 会議' },
  });
  await expect
    .poll(async () => Object.keys((await announcedBy(hall)) ?? {}).sort())
    .toEqual(['pin', 'tag', 'url']);

  const letters = (await hall.codeFor({ role: 'game' })).split('/')[1]!;
  await expect
    .poll(() => announcedBy(hall))
    .toMatchObject({ inviting: 'Föhn = 会議', url: hall.script.access.url });
  const { station } = await joinHub(letters.toLowerCase(), 'Arcade', { browse: onLoopback });
  expect(station.role).toBe('game');
});

test('letters whose hub is not on the network say so, and a stranger who claims the pin is passed over', async () => {
  const hall = await openHall();
  const other = await openHall();
  const letters = (await hall.codeFor({ role: 'game' })).split('/')[1]!;
  const join = (...urls: string[]) =>
    joinHub(letters, 'Arcade', {
      browse: async () => urls.map((url) => ({ url, pin: hall.script.access.pin!, tag: '' })),
    });
  await expect(join()).rejects.toThrow('type the whole code, with its address');
  await expect(join(other.script.access.url)).rejects.toThrow(
    'is not the hub that the join code names',
  );
  expect((await join(other.script.access.url, hall.script.access.url)).access.url).toBe(
    hall.script.access.url,
  );
});

test('a station finds its hub again at another address', async () => {
  const hall = await openHall();
  hall.lan.browse = onLoopback;
  const south = await hall.join('South');
  const before = south.deskRole.access()!.url;
  await hall.desk.deskRole.ownHub()!.share(false);
  hall.desk.store.state.set('sharing', { on: false, port: await freePort() });
  await hall.desk.deskRole.ownHub()!.share(true);
  scanAt(south, 'A-1');
  await expect.poll(() => admissionsAt(hall.desk, 'A-1')).toEqual(['South']);
  expect(south.deskRole.access()!.url).not.toBe(before);
});

test('an announcement names no person, no computer, no other network and not the event’s id', async () => {
  const { packets } = await openMulticast();
  const hall = await openHall();
  const north = await hall.join('Annika’s desk', 'standby');
  const pins = trustedPins(north.store.state.get('roster')!);
  const ours = () => packets.filter((packet) => pins.some((pin) => packet.includes(pin)));
  await expect
    .poll(() => pins.every((pin) => ours().some((packet) => packet.includes(pin))))
    .toBe(true);

  const addresses = Object.values(networkInterfaces())
    .flat()
    .filter((each) => each!.family === 'IPv4' && !each!.internal);
  const secrets = [
    ...['Annika', 'Main desk', 'Quill', north.store.state.get('position')!.eventId].map((text) =>
      Buffer.from(text),
    ),
    // A name in DNS has its length in front.
    Buffer.from([hostname().split('.')[0]!.length, ...Buffer.from(hostname().split('.')[0]!)]),
    ...addresses.map((each) => Buffer.from(each!.address.split('.').map(Number))),
  ];
  expect(secrets.filter((secret) => ours().some((packet) => packet.includes(secret)))).toEqual([]);
});

test('packets that make no sense stop neither an announcement nor a search', async () => {
  const { packets, send } = await openMulticast();
  const hall = await openHall();
  await expect.poll(() => announcedBy(hall)).toBeDefined();
  const genuine = packets.findLast((packet) => packet.includes(hall.script.access.pin!))!;
  const random = seededRandom(13);
  const noise = setInterval(() => {
    // Under another name and pin, so that no damaged copy takes the place of the true one.
    const packet = Buffer.from(
      genuine
        .toString('latin1')
        .replaceAll('foyer-', 'noise-')
        .replace(hall.script.access.pin!, 'X'.repeat(16)),
      'latin1',
    );
    for (let flips = 0; flips < 3; flips++)
      packet[Math.floor(random() * packet.length)] = random() * 256;
    send(packet);
  }, 2);
  await expect
    .poll(() => announcedBy(hall))
    .toBeDefined()
    .finally(() => clearInterval(noise));
});

test('a share host confines discovery to its own network', () => {
  const [link, ...others] = linksOf('127.0.0.1');
  expect([link?.address, others]).toEqual(['127.0.0.1', []]);
  expect([link?.reaches('127.0.0.9'), link?.reaches('192.0.2.9')]).toEqual([true, false]);
  expect(linksOf('::1')).toEqual([]);
});

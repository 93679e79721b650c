import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type Bonjour from 'bonjour-service';
import { z } from 'zod';
import { pinSchema } from '#shared/protocol/roster';
import type { Announced, Announcement } from './announcement';
import { linksOf, openBonjour, type Link } from './multicast';

const type = 'foyer';

/** A TXT entry holds 255 bytes, and a letter takes up to four. */
const maxNameLength = 60;

const serviceSchema = z.object({
  port: z.int().min(1),
  referer: z.object({ address: z.ipv4() }),
  txt: z.object({ tag: z.string(), pin: pinSchema, inviting: z.string().optional() }),
});

function publish(link: Link, { port, inviting, ...txt }: Announcement): () => Promise<void> {
  const bonjour = openBonjour(link);
  // A random name, because the library's default is the computer's name, which often names its owner.
  const name = `foyer-${randomBytes(6).toString('hex')}`;
  const event = inviting && { inviting: [...inviting].slice(0, maxNameLength).join('') };
  const service = bonjour.publish({
    name,
    host: `${name}.local`,
    type,
    port,
    txt: { ...txt, ...event },
  });
  // By default the library announces the addresses of every network. It calls `records` only after
  // probing for the name, so there is time to replace them with this link's address.
  const records = service.records().filter((record) => !['A', 'AAAA'].includes(record.type));
  service.records = () => [
    ...records,
    { name: service.host, type: 'A', ttl: 120, data: link.address },
  ];
  return () => close(bonjour);
}

/** Sends no mDNS goodbye packet, because Foyer caches no results: each search asks again. */
function close(bonjour: Bonjour): Promise<void> {
  return new Promise((resolve) => bonjour.destroy(resolve));
}

export interface Announcer {
  /** Call periodically. Publishes again when the announcement or this computer's addresses have changed. */
  update(announcement: Announcement): Promise<void>;
  stop(): Promise<void>;
}

export function createAnnouncer(host: string): Announcer {
  let current = { key: '', stops: [] as (() => Promise<void>)[] };

  async function stop(): Promise<void> {
    const { stops } = current;
    current = { key: '', stops: [] };
    await Promise.all(stops.map((each) => each()));
  }

  return {
    stop,
    async update(announcement) {
      const links = linksOf(host);
      const key = JSON.stringify([announcement, links]);
      if (key === current.key) return;
      await stop();
      current = { key, stops: links.map((link) => publish(link, announcement)) };
    },
  };
}

/** Searches the networks of `host` for hubs and standbys, for one second. */
export async function browse(host: string): Promise<Announced[]> {
  const found = await Promise.all(
    linksOf(host).map(async (link) => {
      const bonjour = openBonjour(link);
      const browser = bonjour.find({ type });
      // The query is sent twice, because Wi-Fi does not retransmit a lost multicast packet.
      await sleep(400);
      browser.update();
      await sleep(600);
      await close(bonjour);
      return browser.services;
    }),
  );
  return found.flat().flatMap((service) => {
    const { txt, referer, port } = serviceSchema.safeParse(service).data ?? {};
    return txt && referer ? { ...txt, url: `https://${referer.address}:${port}` } : [];
  });
}

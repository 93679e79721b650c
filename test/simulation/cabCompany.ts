import { serveOnLoopback } from '#electron/demo/loopbackServer';
import type { Bookings } from './model/rides';

/** A stand-in on loopback that takes every booking, and remembers it whatever becomes of the hub. */
export async function startCabCompany() {
  const bookings: Bookings = new Map();
  let count = 0;
  const server = await serveOnLoopback((_request, body, response) => {
    const departure = Date.parse(JSON.parse(body.toString()).pickUpTime);
    const confirmationCode = `CAB-${++count}`;
    bookings.set(departure, [...(bookings.get(departure) ?? []), confirmationCode]);
    response.end(JSON.stringify({ confirmationCode }));
  });
  return { ...server, bookings };
}

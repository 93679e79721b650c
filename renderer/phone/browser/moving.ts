import type { Luggage } from '../station/phoneStation';

// A browser keeps each address's data apart. So a phone that moves to a hub at another address takes its
// operations along in the link's fragment, which no server sees.

const through = (data: BlobPart, stream: GenericTransformStream): Response =>
  new Response(new Blob([data]).stream().pipeThrough(stream));

export async function linkWithLuggage(link: string, luggage: Luggage): Promise<string> {
  const packed = await through(
    JSON.stringify(luggage),
    new CompressionStream('deflate'),
  ).arrayBuffer();
  return `${link}&${btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''))}`;
}

export async function readFragment(
  fragment: string,
): Promise<{ secret: string; luggage?: Luggage }> {
  const [secret = '', packed] = fragment.replace('#', '').split('&');
  if (!packed) return { secret };
  const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  return { secret, luggage: await through(bytes, new DecompressionStream('deflate')).json() };
}

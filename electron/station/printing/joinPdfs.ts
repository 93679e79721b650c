// Joins the PDFs that Chromium prints into one, a part at a time, so that memory stays flat however many
// pages there are. It is not for other PDFs: it relies on a plain cross-reference table, and on nothing
// outside the streams that looks like a reference without being one.

/** The joined file's first two objects are its catalogue and the root of its pages. */
const [catalogue, pageRoot] = [1, 2];

function numberAfter(pattern: RegExp, text: string): number {
  const found = pattern.exec(text)?.[1];
  if (found === undefined) throw new Error(`The printed PDF lacks ${pattern.source}.`);
  return Number(found);
}

/** Each object's text by its number, as Latin-1, which keeps every byte. */
function objectsIn(text: string): { objects: Map<number, string>; trailer: string } {
  const tableAt = numberAfter(/startxref\s+(\d+)\s+%%EOF\s*$/, text.slice(-64));
  const trailer = text.slice(tableAt);
  numberAfter(/^xref\s+0 (\d+)/, trailer);
  const places = [...trailer.matchAll(/^(\d{10}) \d{5} ([nf])/gm)]
    .flatMap(([, offset, use], number) => (use === 'n' ? { number, at: Number(offset) } : []))
    .sort((a, b) => a.at - b.at);
  const objects = new Map(
    places.map(({ number, at }, place) => [
      number,
      text.slice(at, places[place + 1]?.at ?? tableAt),
    ]),
  );
  return { objects, trailer };
}

/** The object with its own number, and those that it refers to, raised by `shift`. */
function renumbered(object: string, shift: number): string {
  const streamAt = object.search(/>>\s*stream\r?\n/);
  const end = streamAt === -1 ? object.length : streamAt;
  const head = object
    .slice(0, end)
    .replace(/\b(\d+)(?= 0 (?:R|obj)\b)/g, (number) => String(Number(number) + shift));
  return head + object.slice(end);
}

/** Yields the bytes of one PDF that has the pages of all the parts, in order. */
export async function* joinPdfs(parts: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const offsets: number[] = [];
  const partRoots: number[] = [];
  let [length, pageCount, highest] = [0, 0, pageRoot];

  function bytesOf(text: string): Buffer {
    length += text.length;
    return Buffer.from(text, 'latin1');
  }
  function objectAt(number: number, text: string): Buffer {
    offsets[number] = length;
    return bytesOf(text);
  }

  yield bytesOf('%PDF-1.4\n%\xd3\xeb\xe9\xe1\n');
  for await (const part of parts) {
    const { objects, trailer } = objectsIn(part.toString('latin1'));
    const ownCatalogue = objects.get(numberAfter(/\/Root (\d+)/, trailer)) ?? '';
    const root = numberAfter(/\/Pages (\d+)/, ownCatalogue);
    const shift = highest;
    pageCount += numberAfter(/\/Count (\d+)/, objects.get(root) ?? '');
    partRoots.push(root + shift);
    highest += numberAfter(/\/Size (\d+)/, trailer) - 1;
    yield Buffer.concat(
      [...objects].map(([number, object]) => {
        const text = renumbered(object, shift);
        return objectAt(
          number + shift,
          number === root ? text.replace('<<', `<</Parent ${pageRoot} 0 R\n`) : text,
        );
      }),
    );
  }

  const kids = partRoots.map((root) => `${root} 0 R`).join('\n');
  yield objectAt(
    pageRoot,
    `${pageRoot} 0 obj\n<</Type /Pages /Count ${pageCount} /Kids [${kids}]>>\nendobj\n`,
  );
  yield objectAt(
    catalogue,
    `${catalogue} 0 obj\n<</Type /Catalog /Pages ${pageRoot} 0 R>>\nendobj\n`,
  );
  const table = Array.from(offsets, (offset: number | undefined) =>
    offset === undefined
      ? '0000000000 65535 f \n'
      : `${String(offset).padStart(10, '0')} 00000 n \n`,
  );
  const trailer = `trailer\n<</Size ${table.length} /Root ${catalogue} 0 R>>\nstartxref\n${length}\n%%EOF\n`;
  yield bytesOf(`xref\n0 ${table.length}\n${table.join('')}${trailer}`);
}

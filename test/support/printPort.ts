import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';

/** A printer's port 9100, on loopback. `answer` is what it says to the bytes that it is sent. */
export async function openPrintPort(answer: (received: string) => string = () => '') {
  const received: Buffer[] = [];
  const server = createServer((socket) => {
    const chunks: Buffer[] = [];
    socket.on('error', () => undefined);
    socket.on('data', (chunk: Buffer) => {
      chunks.push(chunk);
      socket.write(answer(chunk.toString('latin1')), 'latin1');
    });
    socket.on('close', () => received.push(Buffer.concat(chunks)));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const address = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { address, received, close: () => void server.close() };
}

/** A Zebra printer, as its programming guide describes one. With a fault, it leaves `~HS` unanswered. */
export async function openZplPrinter(dotsPerMillimetre = 8) {
  const state = {
    fault: null as 'no labels' | 'open' | null,
    isPaused: false,
    // A direct-thermal printer has no ribbon, and some models set the flag for that.
    isRibbonOut: true,
    isThermalTransfer: false,
  };
  const line = (text: string) => `\x02${text}\x03\r\n`;
  const answers = {
    '~HI': () => line(`ZD421,V93.21.07Z,${dotsPerMillimetre},8192KB`),
    '~HS': () =>
      state.fault
        ? ''
        : [
            `030,0,${Number(state.isPaused)},0609,000,0,0,0,000,0,0,0`,
            `001,0,0,${Number(state.isRibbonOut)},${Number(state.isThermalTransfer)},2,6,0,00000000,1,000`,
            '1234,0',
          ]
            .map(line)
            .join(''),
    '~HQES': () => {
      const bits = state.fault ? { 'no labels': 1, open: 4 }[state.fault] : 0;
      return line(
        `\r\n  PRINTER STATUS\r\n   ERRORS:   ${Number(bits > 0)} 00000000 0000000${bits}\r\n   WARNINGS: 0 00000000 00000000\r\n`,
      );
    },
  };
  const port = await openPrintPort((text) =>
    (text.match(/~H(I|S|QES)/g) ?? []).map((query) => answers[query]()).join(''),
  );
  const labels = () => port.received.map(String).filter((text) => text.includes('^XZ'));
  return { ...port, state, labels };
}

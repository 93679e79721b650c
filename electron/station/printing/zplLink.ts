import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { anyPaper, type PaperChoice } from '#shared/badges/placement';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import { second } from '#shared/time/clock';
import { PrinterNotReady } from './printQueue';
import { parseZplStatus, statusQuery, type ZplStatus } from './zplStatus';

interface Address {
  host: string;
  port: number;
}

/** Talks to label printers on port 9100. A printer serves one connection at a time, so none is kept open. */
export interface ZplLink {
  paper: PaperChoice;
  status(address: Address): Promise<Pick<ZplStatus, 'trouble'>>;
  /** The resolution that the printer last reported, or else 203 dpi, the most common. */
  knownDpi(address: Address): number;
  send(address: Address, label: string, onSending: () => void): Promise<void>;
}

const timeoutsMs = { connect: 4 * second, status: 1.5 * second, send: 20 * second };
/** The widest label that the common four-inch printers take. */
const maxWidthMm = 108;

const nameOf = ({ host, port }: Address): string => `${host}:${port}`;

async function withConnection<T>(
  address: Address,
  use: (socket: Socket) => Promise<T>,
): Promise<T> {
  const socket = connect(address).setEncoding('latin1');
  // Prevents an unhandled "error" event. The code that awaits the socket sees the failure.
  socket.on('error', () => undefined);
  try {
    await once(socket, 'connect', { signal: AbortSignal.timeout(timeoutsMs.connect) }).catch(() => {
      throw new PrinterNotReady(message('printer.trouble.unreachable', { address: address.host }));
    });
    return await use(socket);
  } finally {
    socket.destroy();
  }
}

function queryStatus(socket: Socket): Promise<string> {
  return new Promise((resolve) => {
    let answer = '';
    const timer = setTimeout(finish, timeoutsMs.status);
    function finish(): void {
      clearTimeout(timer);
      resolve(answer);
    }
    socket.on('close', finish).on('data', (text: string) => {
      answer = (answer + text).slice(0, 4_000);
      if (parseZplStatus(answer).isComplete) finish();
    });
    socket.write(statusQuery);
  });
}

export function createZplLink(): ZplLink {
  const known = new Map<string, { dpi?: number; reportsStatus: boolean }>();

  async function readStatus(socket: Socket, address: Address): Promise<Pick<ZplStatus, 'trouble'>> {
    const before = known.get(nameOf(address));
    const { dpi = before?.dpi, trouble, isComplete } = parseZplStatus(await queryStatus(socket));
    known.set(nameOf(address), {
      dpi,
      reportsStatus: isComplete || Boolean(before?.reportsStatus),
    });
    // Some print servers never report a status, so silence is a fault only if this printer has
    // answered before.
    return {
      trouble: !isComplete && before?.reportsStatus ? message('printer.trouble.silent') : trouble,
    };
  }

  return {
    paper: { papers: [], custom: anyPaper.custom && { ...anyPaper.custom, width: maxWidthMm } },

    status: (address) =>
      withConnection(address, (socket) => readStatus(socket, address)).catch(
        (error: PrinterNotReady) => ({
          trouble: error.trouble,
        }),
      ),

    knownDpi: (address) => known.get(nameOf(address))?.dpi ?? 203,

    send: (address, label, onSending) =>
      withConnection(address, async (socket) => {
        onSending();
        try {
          const signal = AbortSignal.timeout(timeoutsMs.send);
          await once(socket.resume().end(label), 'finish', { signal });
          // The printer closes its side when it has read everything. Not every print server does.
          await once(socket, 'end', { signal: AbortSignal.timeout(timeoutsMs.status) }).catch(
            (error: Error) => error.name === 'AbortError' || Promise.reject(error),
          );
        } catch (cause) {
          throw new FoyerError('upstream', message('problem.print.interrupted'), { cause });
        }
      }),
  };
}

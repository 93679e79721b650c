import https from 'node:https';
import { isIP } from 'node:net';
import type { Duplex } from 'node:stream';
import tls from 'node:tls';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import { second } from '#shared/time/clock';
import { pinOfBytes } from './pin';

/**
 * Trusts one certificate and no authority. A connection is handed to a request only after the
 * check, so an impostor never sees a token.
 */
export class PinnedAgent extends https.Agent {
  constructor(private readonly pin: string) {
    super({ keepAlive: true });
  }

  override createConnection(
    options: https.RequestOptions,
    done?: (error: Error | null, socket: Duplex) => void,
  ): undefined {
    const host = options.host ?? undefined;
    const socket = tls.connect({
      host,
      // SNI, by which a proxy picks its certificate. TLS does not allow an IP address here.
      servername: host && !isIP(host) ? host : undefined,
      port: Number(options.port),
      rejectUnauthorized: false,
    });
    const fail = (error: Error): void => done?.(error, socket);
    const timer = setTimeout(
      () => socket.destroy(new Error('No answer to the handshake.')),
      10 * second,
    );
    socket
      .setNoDelay()
      .once('error', fail)
      .once('close', () => clearTimeout(timer));
    socket.once('secureConnect', () => {
      clearTimeout(timer);
      if (pinOfBytes(socket.getPeerCertificate().raw ?? new Uint8Array()) === this.pin) {
        done?.(null, socket.off('error', fail));
        return;
      }
      socket.destroy(new FoyerError('unreachable', message('problem.join.otherHub')));
    });
  }
}

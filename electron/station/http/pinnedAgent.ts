import { createHash } from 'node:crypto';
import https from 'node:https';
import type { Duplex } from 'node:stream';
import tls from 'node:tls';
import { message } from '#shared/messages/message';
import { pinLength, toCodeLetters } from '#shared/protocol/joining';
import { FoyerError } from '#shared/protocol/problem';
import { second } from '#shared/time/clock';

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
    const socket = tls.connect({
      host: options.host ?? undefined,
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
      const digest = createHash('sha256')
        .update(socket.getPeerCertificate().raw ?? '')
        .digest();
      if (toCodeLetters(digest, pinLength) === this.pin) {
        done?.(null, socket.off('error', fail));
        return;
      }
      socket.destroy(new FoyerError('unreachable', message('problem.join.otherHub')));
    });
  }
}

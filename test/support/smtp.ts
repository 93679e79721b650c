import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';

/** A real SMTP server on loopback, which keeps what it gets. `settings` are those for `PUT /mail/server`. */
export async function startSmtp() {
  const smtp = {
    received: [],
    refused: [],
    hangsUpOn: '',
    to: () => smtp.received.flatMap(({ to }) => to),
  };
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 100,
    onAuth: ({ password }, _session, done) =>
      password === 'hunter-2' ? done(null, { user: 'desk' }) : done(new Error('No')),
    onRcptTo: ({ address }, _session, done) =>
      done(smtp.refused.includes(address) ? new Error('No such user') : undefined),
    async onData(stream, { envelope }, done) {
      const to = envelope.rcptTo.map(({ address }) => address);
      smtp.received.push({ to, raw: await text(stream) });
      if (to[0] !== smtp.hangsUpOn) return done();
      for (const connection of server.connections) connection.close();
    },
  });
  server.on('error', () => undefined);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => new Promise((resolve) => server.close(resolve));
  const { port } = server.server.address();
  const settings = {
    host: '127.0.0.1',
    port,
    user: 'desk',
    password: 'hunter-2',
    from: 'desk@example.com',
    perMinute: 6_000,
  };
  return Object.assign(smtp, { settings, close });
}

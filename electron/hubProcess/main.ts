// The utility process in which a desk runs its hub or its standby, so that their work never stalls the screen.
import { constants, setPriority } from 'node:os';
import type { MessageFromHub, MessageToHub } from '#shared/protocol/hostedHub';
import { describeForLog, type Log } from '#shared/protocol/log';
import { problemOf } from '#shared/protocol/problem';
import { eventFolder } from '#electron/database/eventFolder';
import { createHubCommands } from './hubCommands';
import { openPeers } from '#electron/network/peers';

// A lower priority lets the screen go first where the two compete for a processor, as during an import.
try {
  setPriority(constants.priority.PRIORITY_BELOW_NORMAL);
} catch {
  // The priority is lower than that already.
}

const folder = eventFolder(process.argv[2] ?? '');
const send = (message: MessageFromHub): void => process.parentPort.postMessage(message);
const log: Log = (event, error) => send({ log: `${event} ${describeForLog(error)}` });

const parts = { peers: openPeers(), clock: Date.now, log };
const commands = createHubCommands(folder, parts, (notice) => send({ notice }));

process.parentPort.on('message', ({ data }: { data: MessageToHub }) => {
  const { id, command, argument } = data;
  commands[command](argument as never).then(
    (value) => send({ id, value }),
    (error: unknown) => {
      log(`${command} failed`, error);
      send({ id, problem: problemOf(error) });
    },
  );
});

// After a fault of its own the process ends, on every version of Electron, and is started afresh.
for (const fault of ['uncaughtException', 'unhandledRejection']) {
  process.on(fault, (error: unknown) => {
    log('the hub crashed', error);
    process.exit(1);
  });
}

// The utility process in which a desk hosts its hub, so that the hub's work never stalls the screen.
import { constants, setPriority } from 'node:os';
import { message } from '#shared/messages/message';
import type { HostedHub, MessageFromHub, MessageToHub } from '#shared/protocol/hostedHub';
import { describeForLog, type Log } from '#shared/protocol/log';
import { FoyerError, problemOf } from '#shared/protocol/problem';
import { eventFolder } from './database/eventFolder';
import type { Demo } from './demo/demo';
import { restoreBackup } from './hub/backups/restoreBackup';
import { startHostedHub, type RunningHub } from './hub/hostedHub';
import { createAttendeeWebApi } from './station/attendees/attendeeWebApi';
import { createHubClient } from './station/http/hubClient';

// Where the two compete for a processor, as during an import, the screen goes first.
try {
  setPriority(constants.priority.PRIORITY_BELOW_NORMAL);
} catch {
  // It is lower than that already.
}

const folder = eventFolder(process.argv[2] ?? '');
const send = (message: MessageFromHub): void => process.parentPort.postMessage(message);
const log: Log = (event, error) => send({ log: `${event} ${describeForLog(error)}` });

let hub: RunningHub | undefined;
let demo: Demo | undefined;

function running(): RunningHub {
  if (!hub) throw new FoyerError('unreachable', message('problem.hub.notRunning'));
  return hub;
}

async function startDemoOn({ url, token }: RunningHub): Promise<Demo> {
  const { startDemo } = await import('./demo/demo');
  return startDemo({
    hubUrl: url,
    connect(as = token) {
      const { http } = createHubClient(() => ({ url, pin: null, token: as }));
      return { http, attendees: createAttendeeWebApi(http) };
    },
    onNetwork: (demoNetwork) => send({ demoNetwork }),
    log,
  });
}

const commands: HostedHub = {
  async start(options) {
    hub = await startHostedHub(folder, log);
    if (options.demo) demo = await startDemoOn(hub);
    return { url: demo?.url ?? hub.url, token: hub.token };
  },
  share: async (endpoint) => running().share(endpoint),
  backUp: async (file) => running().backUp(file),
  restore: (file) => restoreBackup(file, folder),
  setDemoNetwork: async (network) => demo?.setNetwork(network),
  async stop() {
    const stopping = { demo, hub };
    demo = hub = undefined;
    await stopping.demo?.stop();
    await stopping.hub?.stop();
  },
};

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

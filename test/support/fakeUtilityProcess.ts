import { EventEmitter } from 'node:events';
import type { HubCommand, MessageFromHub, MessageToHub } from '#shared/protocol/hostedHub';
import type { FoyerError } from '#shared/protocol/problem';

/** Higher than any system gives out, so that a stray signal can reach no real process. */
let lastPid = 2 ** 30;

/** Electron's `UtilityProcess` running a hub, which answers when a test tells it to. */
export class FakeUtilityProcess extends EventEmitter {
  /** As in Electron, there is none before the process has spawned or after it has exited. */
  pid: number | undefined;
  readonly received: MessageToHub[] = [];
  /** A process that hangs does not stop when asked, and only SIGKILL ends it. */
  hangs = false;
  endedBy: 'crash' | 'SIGTERM' | 'SIGKILL' | undefined;

  constructor() {
    super();
    setTimeout(() => {
      this.pid = ++lastPid;
      this.emit('spawn');
    }, 1);
  }

  get commands(): HubCommand[] {
    return this.received.map(({ command }) => command);
  }

  postMessage(message: MessageToHub): void {
    if (this.endedBy) return;
    this.received.push(structuredClone(message));
    if (message.command === 'stop' && !this.hangs) queueMicrotask(() => this.answer('stop'));
  }

  kill(): boolean {
    if (this.pid === undefined) return false;
    if (!this.hangs) this.exit('SIGTERM');
    return true;
  }

  say(message: MessageFromHub): void {
    this.emit('message', structuredClone(message));
  }

  answer(command: HubCommand, value?: unknown): void {
    this.say({ id: this.#idOf(command), value });
  }

  refuse(command: HubCommand, error: FoyerError): void {
    this.say({ id: this.#idOf(command), problem: error.toProblem() });
  }

  exit(cause: NonNullable<this['endedBy']>): void {
    this.endedBy = cause;
    this.pid = undefined;
    queueMicrotask(() => this.emit('exit', cause === 'SIGTERM' ? 0 : 1));
  }

  #idOf(command: HubCommand): number {
    const message = this.received.findLast((asked) => asked.command === command);
    if (!message) throw new Error(`The process was never asked to ${command}.`);
    return message.id;
  }
}

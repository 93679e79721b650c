import { once } from 'node:events';
import http from 'node:http';
import { json } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import type { Batch, BatchResult } from '#shared/protocol/sync';
import type { DemoNetwork } from '#shared/screens/appState';
import { second } from '#shared/time/clock';
import { serveOnLoopback } from './loopbackServer';

/** Added in each direction, so a slow request takes two seconds. */
const slowLag = second;

const refusal = new FoyerError('conflict', message('problem.demo.refused')).toProblem();

export interface NetworkSwitch {
  url: string;
  set(network: DemoNetwork): void;
  close(): Promise<void>;
}

/** A proxy between a station and its hub, which simulates outages, delays and refusals. */
export async function startNetworkSwitch(
  hubUrl: string,
  onChange: (network: DemoNetwork) => void,
): Promise<NetworkSwitch> {
  let network: DemoNetwork = 'good';
  const isCut = (): boolean => network === 'offline' || network === 'host-fails';

  async function forward(
    request: http.IncomingMessage,
    body: Buffer | string,
    response: http.ServerResponse,
  ): Promise<http.IncomingMessage> {
    const headers = { ...request.headers, 'content-length': Buffer.byteLength(body) };
    const onward = http.request(hubUrl + request.url, { method: request.method, headers });
    response.once('close', () => response.writableEnded || onward.destroy());
    const [answer] = await once(onward.on('error', () => response.destroy()).end(body), 'response');
    return answer;
  }

  /** Forwards a batch without its first operation, and adds a refusal of that operation to the answer. */
  async function refuseFirst(
    request: http.IncomingMessage,
    body: Buffer,
    response: http.ServerResponse,
  ): Promise<void> {
    const batch: Batch = JSON.parse(body.toString());
    const [first, ...operations] = batch.operations;
    set('good');
    const answer = await forward(request, JSON.stringify({ ...batch, operations }), response);
    const result = (await json(answer)) as Partial<BatchResult>;
    if (first) result.refusals?.unshift({ id: first.id, problem: refusal });
    response.writeHead(answer.statusCode ?? 502).end(JSON.stringify(result));
  }

  const server = await serveOnLoopback(async (request, body, response) => {
    if (isCut()) return void response.destroy();
    if (network === 'refuse-next' && request.url?.endsWith('/operations'))
      return refuseFirst(request, body, response);
    const lag = (): Promise<void> | undefined => (network === 'slow' ? sleep(slowLag) : undefined);
    await lag();
    const answer = await forward(request, body, response);
    await lag();
    await pipeline(answer, response.writeHead(answer.statusCode ?? 502, answer.headers));
  });

  function set(next: DemoNetwork): void {
    network = next;
    if (isCut()) server.dropConnections();
    onChange(network);
  }

  return { url: server.url, set, close: server.close };
}

export interface HubRequest {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** Below `/api/v1`. */
  path: string;
  query?: Record<string, string | number | boolean | undefined>;
  /** Bytes go as they are, and anything else as JSON. */
  body?: unknown;
  /** How long the hub may stay silent. A slow answer that keeps coming is never cut off. */
  timeoutMs?: number;
  /** The largest answer to accept, for a request that may reach an untrusted peer. */
  maxBytes?: number;
  signal?: AbortSignal;
  /** Sees a successful answer piece by piece, as it arrives. */
  onData?(chunk: Uint8Array): void;
}

/** Sends a request to the hub. Whatever goes wrong, it rejects with a `FoyerError`. */
export type HubHttp = (request: HubRequest) => Promise<Uint8Array>;

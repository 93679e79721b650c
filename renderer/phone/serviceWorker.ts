// Answers with the kept files of the page when the hub does not. See `browser/offlineStart.ts`.

interface FetchEvent {
  request: Request;
  respondWith(response: Promise<Response>): void;
}

const timeoutMs = 3_000;

async function answer(request: Request): Promise<Response> {
  const kept = await caches.match(request, { ignoreVary: true });
  if (!kept) return fetch(request);
  if (request.mode !== 'navigate') return kept;
  // The page itself is asked for first, since the hub may have a newer one.
  const fetched = await fetch(request.url, { signal: AbortSignal.timeout(timeoutMs) }).catch(
    () => undefined,
  );
  return fetched?.ok ? fetched : kept;
}

addEventListener('fetch', (event) => {
  const fetching = event as unknown as FetchEvent;
  if (fetching.request.url.startsWith(new URL('.', location.href).href))
    fetching.respondWith(answer(fetching.request));
});

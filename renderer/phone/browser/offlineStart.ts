import workerUrl from '../serviceWorker?worker&url';

/** Keeps the page's files, so that it starts without the hub. A browser allows that only under a certificate that it trusts. */
export async function prepareOfflineStart(): Promise<void> {
  await navigator.serviceWorker.register(workerUrl);
  const names: string[] = await (await fetch('files.json')).json();
  const wanted = ['./', ...names].map((name) => new URL(name, location.href).href);
  const cache = await caches.open('page');
  const kept = (await cache.keys()).map(({ url }) => url);
  // Each file's name has a digest of its content, so if none is new, the page itself is the same too.
  if (wanted.every((url) => kept.includes(url))) return;
  await cache.addAll(wanted);
  for (const url of kept) if (!wanted.includes(url)) await cache.delete(url);
}

/** Calls back each time that someone touches anything. Returns a function that stops. */
export function onActivity(callback: () => void): () => void {
  const stop = new AbortController();
  for (const type of ['pointerdown', 'keydown', 'wheel', 'input']) {
    window.addEventListener(type, callback, { capture: true, passive: true, signal: stop.signal });
  }
  return () => stop.abort();
}

/** Calls back when nobody has touched anything for this long. Returns a function that stops. */
export function whenIdle(milliseconds: number, callback: () => void): () => void {
  let timer = setTimeout(callback, milliseconds);
  const stopWatching = onActivity(() => {
    clearTimeout(timer);
    timer = setTimeout(callback, milliseconds);
  });
  return () => {
    stopWatching();
    clearTimeout(timer);
  };
}

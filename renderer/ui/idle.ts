/** Calls back each time that someone touches anything. Returns how to stop. */
export function onActivity(callback: () => void): () => void {
  const stop = new AbortController();
  for (const type of ['pointerdown', 'keydown', 'wheel', 'input']) {
    window.addEventListener(type, callback, { capture: true, passive: true, signal: stop.signal });
  }
  return () => stop.abort();
}

/** Calls back when nobody has touched anything for this long. Returns how to stop waiting. */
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

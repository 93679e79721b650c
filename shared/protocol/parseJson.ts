/** Undefined where the text is not JSON, as another server's answer may well not be. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

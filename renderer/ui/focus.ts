/** An attachment: the element takes the focus when it appears, after its dialog has opened. */
export function takeFocus(element: HTMLElement): void {
  queueMicrotask(() => element.focus());
}

export function isDialogOpen(): boolean {
  return document.querySelector('dialog[open]') !== null;
}

type TextField = HTMLInputElement | HTMLTextAreaElement;

export function focusedTextField(): TextField | undefined {
  const element = document.activeElement;
  if (element instanceof HTMLTextAreaElement) return element;
  return element instanceof HTMLInputElement && !/checkbox|radio|color|file/.test(element.type)
    ? element
    : undefined;
}

/** A field as it was before some keys that may turn out to be a scan. */
export class FieldSnapshot {
  readonly #before: Pick<TextField, 'value' | 'selectionStart' | 'selectionEnd'>;
  #hasInputMethod = false;

  constructor(private readonly field: TextField) {
    const { value, selectionStart, selectionEnd } = field;
    this.#before = { value, selectionStart, selectionEnd };
  }

  noteInputMethod(): void {
    this.#hasInputMethod = true;
  }

  restore(): void {
    const { field } = this;
    const { value, selectionStart, selectionEnd } = this.#before;
    // An input method's keys cannot be cancelled. But it gets no more of them outside a field.
    if (this.#hasInputMethod) field.blur();
    if (field.value === value) return;
    field.value = value;
    if (selectionStart !== null) field.setSelectionRange(selectionStart, selectionEnd);
    field.dispatchEvent(new Event('input', { bubbles: true }));
  }

  /** For when the scan has ended. */
  release(): void {
    if (this.#hasInputMethod) this.field.focus();
  }
}

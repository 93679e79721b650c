type TextField = HTMLInputElement | HTMLTextAreaElement;

export function focusedTextField(): TextField | undefined {
  const element = document.activeElement;
  if (element instanceof HTMLTextAreaElement) return element;
  return element instanceof HTMLInputElement && !/checkbox|radio|color|file/.test(element.type)
    ? element
    : undefined;
}

/** A text field's value and selection, saved so that a scan's keys can be removed from it. */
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
    // Keys that go to an input method cannot be cancelled. Blurring the field keeps further keys from it.
    if (this.#hasInputMethod) field.blur();
    if (field.value === value) return;
    field.value = value;
    if (selectionStart !== null) field.setSelectionRange(selectionStart, selectionEnd);
    field.dispatchEvent(new Event('input', { bubbles: true }));
  }

  get value(): string {
    return this.field.value;
  }

  /** Returns the focus that `restore` took away. Call it when the scan has ended. */
  release(): void {
    if (this.#hasInputMethod) this.field.focus();
  }
}

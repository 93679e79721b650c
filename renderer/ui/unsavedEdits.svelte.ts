import { createContext, tick } from 'svelte';

/** A form whose edits wait for "Save". */
export interface Editor {
  hasEdits(): boolean;
  /** Resolves to whether it was saved. If not, the form says why. */
  save(): Promise<boolean>;
}

/** Holds back a move to another page while a form on this one has edits that are not saved. */
export class UnsavedEdits {
  /** The move that waits for the user's answer. */
  #leave = $state.raw<() => unknown>();
  #editors: Editor[] = [];

  get isAsking(): boolean {
    return this.#leave !== undefined;
  }

  /** Returns a function that stops watching. */
  watch(editor: Editor): () => void {
    this.#editors.push(editor);
    return () => (this.#editors = this.#editors.filter((other) => other !== editor));
  }

  /** Runs `leave` at once if nothing would be lost, and otherwise asks first. */
  guard(leave: () => unknown): void {
    if (this.#editors.some((editor) => editor.hasEdits())) this.#leave = leave;
    else leave();
  }

  keepEditing(): void {
    this.#leave = undefined;
  }

  discard(): void {
    const leave = this.#leave;
    this.#leave = undefined;
    leave?.();
  }

  /** Stays on the page if a form cannot be saved. */
  async save(): Promise<void> {
    const leave = this.#leave;
    this.#leave = undefined;
    // The question must have closed, so that a form can put the focus on a wrong field.
    await tick();
    for (const editor of this.#editors) if (editor.hasEdits() && !(await editor.save())) return;
    leave?.();
  }
}

export const [useUnsavedEdits, provideUnsavedEdits] = createContext<UnsavedEdits>();

import {
  importLimits,
  noChoices,
  tooManyBytes,
  type ColumnField,
  type ImportChoices,
  type StatusMeaning,
} from '#shared/imports/importOptions';
import type { ImportProgress, ImportReport } from '#shared/imports/importReport';
import type { SourceDraft, SourceTarget } from '#shared/sources/source';
import { call } from '../ui/bridge';
import { errorText, t } from '../ui/messages';
import type { Toasts } from '../ui/toasts.svelte';

/** The part of the progress bar that each stage covers. */
const stages = { reading: [0, 0.4], comparing: [0.4, 0.5], saving: [0.5, 1] } as const;

/** The state of one import from a file or a source. The import continues when its dialog is closed. */
export class Importer {
  isOpen = $state(false);
  fileName = $state('');
  choices = $state.raw<ImportChoices>(noChoices);
  report = $state.raw<ImportReport | null>(null);
  failure = $state<string | null>(null);
  isPreviewing = $state(false);
  isApplying = $state(false);
  /** The source being previewed. Null for a file. */
  source = $state.raw<SourceTarget | null>(null);
  /** The initial values of the form for connecting a source. Null while that form is closed. */
  connecting = $state.raw<SourceDraft | null>(null);
  /** Goes up when an import is undone or a group is changed, so that what shows them asks again. */
  changes = $state(0);
  readonly #toasts: Toasts;
  #previews = 0;

  constructor(toasts: Toasts) {
    this.#toasts = toasts;
  }

  /** With a group's name, the file is taken for a newer export of it. */
  choose(group?: string): Promise<void> {
    return this.#begin(() => call('import.choose'), null, group);
  }

  drop(file: File): Promise<void> {
    return this.#begin(async () => {
      if (file.size > importLimits.bytes) throw tooManyBytes();
      await call('import.drop', new Uint8Array(await file.arrayBuffer()));
      return file.name;
    });
  }

  /** Previews a pass of a new source, or of one that waits for the organiser. */
  review(source: SourceTarget, name: string): Promise<void> {
    return this.#begin(async () => name, source);
  }

  /** Changes some choices, and previews the file with them. Only the latest preview counts. */
  async revise(change: Partial<ImportChoices>): Promise<void> {
    const preview = ++this.#previews;
    this.choices = { ...this.choices, ...change };
    this.isPreviewing = true;
    const answer = await this.#run(true);
    if (preview !== this.#previews) return;
    this.isPreviewing = false;
    this.failure = typeof answer === 'string' ? answer : null;
    if (typeof answer !== 'string') this.report = answer;
  }

  map(column: string, field: ColumnField): Promise<void> {
    const columns = { ...this.choices.columns, [column]: field };
    return this.revise({ columns, forget: this.choices.forget?.filter((each) => each !== column) });
  }

  answer(word: string, meaning: StatusMeaning): Promise<void> {
    const words = { ...this.choices.words, [word]: meaning };
    return this.revise({ words, forget: this.choices.forget?.filter((each) => each !== word) });
  }

  /** Takes back the answer about a word or a column, so that Foyer guesses or asks again. */
  forget(key: string): Promise<void> {
    return this.revise({ forget: [...(this.choices.forget ?? []), key] });
  }

  async apply(): Promise<void> {
    this.isApplying = true;
    const answer = await this.#run(false);
    this.isApplying = false;
    this.isOpen = typeof answer === 'string' || !answer.applied;
    if (typeof answer === 'string') this.failure = answer;
    else if (answer.applied)
      this.#toasts.say(
        t('importing.done', { added: answer.counts.new, changed: answer.counts.changed }),
      );
    else this.report = answer;
  }

  share(progress: ImportProgress | undefined): number {
    const [from, to] = stages[progress?.stage ?? 'reading'];
    return from + (to - from) * (progress?.done ?? 0);
  }

  /** Resolves to the report, or to an error's text. */
  #run(dryRun: boolean): Promise<ImportReport | string> {
    const { choices, source: target } = this;
    return (
      target
        ? call('sources.pass', { target, choices, dryRun, isApproved: true })
        : call('import.run', { choices, dryRun })
    ).catch(errorText);
  }

  /** `loadFile` gives the main process a file, and resolves to its name. */
  async #begin(
    loadFile: () => Promise<string | null>,
    source: SourceTarget | null = null,
    group?: string,
  ): Promise<void> {
    if (this.isApplying) return void (this.isOpen = true);
    const fileName = await this.#toasts.attempt(loadFile());
    if (!fileName) return;
    Object.assign(this, {
      fileName,
      isOpen: true,
      source,
      connecting: null,
      report: null,
      failure: null,
      choices: noChoices,
    });
    await this.revise(source ? {} : { fileName, group });
  }
}

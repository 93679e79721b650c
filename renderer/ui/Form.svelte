<script lang="ts">
  import { onMount, untrack, type Snippet } from 'svelte';
  import { canonicalJson } from '#shared/merge/choose';
  import { message } from '#shared/messages/message';
  import { FoyerError, userMessageOf } from '#shared/protocol/problem';
  import { errorText, format, t } from './messages';
  import Notice from './Notice.svelte';
  import { useUnsavedEdits } from './unsavedEdits.svelte';

  interface Props {
    /** Gets the submit button's value. If it throws, the form shows the error and keeps its input. */
    onsubmit(choice: string): unknown;
    /** What a form in the settings edits. While that differs from what was last saved, leaving the page asks. */
    draft?: object;
    children: Snippet;
    /** The buttons. By default, "Save". */
    actions?: Snippet;
  }
  const { onsubmit, draft, children, actions }: Props = $props();
  let form: HTMLFormElement;
  let saved = untrack(() => draft && canonicalJson(draft));
  let busy = $state(false);
  let failure = $state<string | null>(null);

  /** Focuses the invalid field, and returns the error's text with the field's label in place of its key. */
  function explain(error: unknown): string {
    const path = error instanceof FoyerError ? error.field : undefined;
    const input = path ? form.elements.namedItem(path.split('.').at(-1) ?? '') : null;
    if (!(input instanceof HTMLInputElement || input instanceof HTMLTextAreaElement))
      return errorText(error);
    input.focus();
    const { key, params } = userMessageOf(error);
    const label = input.labels?.[0]?.querySelector('span')?.textContent;
    if (!label || !params?.subject) return errorText(error);
    const subject = message('problem.input.field', { field: label });
    return format({ key, params: { ...params, subject } }, errorText(error));
  }

  /** A field's `data-invalid` gives its own words for whatever is wrong with it. */
  function describeInvalid(input: HTMLInputElement): string {
    const { dataset, validity, type, value } = input;
    if (dataset.invalid) return dataset.invalid;
    if (type === 'radio') return t('form.chooseOne');
    const field = input.labels?.[0]?.querySelector('span')?.textContent ?? input.ariaLabel;
    if (!field) return t('form.checkMarked');
    if (type === 'checkbox') return t('form.tick', { field });
    if (validity.rangeUnderflow) return t('form.atLeast', { field, limit: input.min });
    if (validity.rangeOverflow) return t('form.atMost', { field, limit: input.max });
    if (validity.badInput || value.trim()) return t('form.check', { field });
    return format(
      message('problem.input.required', { subject: message('problem.input.field', { field }) }),
    );
  }

  /** Replaces Chromium's bubble, which is in the system's language. */
  function explainInvalid(event: Event): void {
    const input = event.target as HTMLInputElement;
    event.preventDefault();
    if (input !== input.form?.querySelector(':invalid:not(fieldset)')) return;
    input.focus();
    failure = describeInvalid(input);
  }

  /** Resolves to whether it succeeded. */
  async function submit(choice = ''): Promise<boolean> {
    if (busy) return false;
    busy = true;
    const before = saved;
    // Counted as saved already, so that leaving straight after "Save" does not ask.
    saved = draft && canonicalJson(draft);
    try {
      await onsubmit(choice);
      failure = null;
    } catch (error) {
      saved = before;
      failure = explain(error);
    } finally {
      busy = false;
    }
    return failure === null;
  }

  if (saved) {
    const edits = useUnsavedEdits();
    onMount(() =>
      edits.watch({
        hasEdits: () => canonicalJson(draft) !== saved,
        save: async () => form.reportValidity() && submit(),
      }),
    );
  }
</script>

<form
  class="stack"
  autocomplete="off"
  aria-busy={busy}
  bind:this={form}
  onsubmit={(event) => {
    event.preventDefault();
    void submit(event.submitter?.getAttribute('value') ?? '');
  }}
  oninvalidcapture={explainInvalid}
>
  {@render children()}
  {#if failure}<Notice tone="bad">{failure}</Notice>{/if}
  <div class="row wrap end">
    {#if actions}{@render actions()}{:else}<button class="primary">{t('common.save')}</button>{/if}
  </div>
</form>

<style>
  /* In a dialog that scrolls, the buttons stay in view. The margins take up the dialog's own padding. */
  :global(dialog > .scroll) > form:last-child > div {
    position: sticky;
    bottom: -1.5rem;
    margin-block: -0.5rem -1.5rem;
    padding-block: 0.5rem 1.5rem;
    background: var(--surface);
  }
  [aria-busy='true'] div {
    opacity: 0.6;
    transition: opacity 0s 150ms;
  }
</style>

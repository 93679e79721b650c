<!-- Types into the text field that last had the focus. -->
<script lang="ts">
  import ArrowBigUp from '@lucide/svelte/icons/arrow-big-up';
  import Delete from '@lucide/svelte/icons/delete';
  import Globe from '@lucide/svelte/icons/globe';
  import { onMount } from 'svelte';
  import { pageLanguage } from './language.svelte';
  import { t } from './messages';
  import { accentedKeys, keyboardLayouts, layoutFor, type KeyboardLayout } from './keyboardLayouts';

  /** For initials: no digits, signs, capitals or space. */
  const { lettersOnly = false }: { lettersOnly?: boolean } = $props();

  const layouts = Object.keys(keyboardLayouts) as KeyboardLayout[];
  const addressEnding = '.com';
  let isAccented = $state(false);
  let isShifted = $state(false);
  let field = $state.raw<HTMLInputElement>();
  const needsLatin = $derived(field?.getAttribute('dir') === 'ltr');
  // The layout key overrides this, until the language or the kind of field changes.
  let layout = $derived(layoutFor(pageLanguage.shown.language, needsLatin));

  function nextLayout(): void {
    layout = layouts[(layouts.indexOf(layout) + 1) % layouts.length] ?? layout;
    isAccented = false;
  }

  const isTextField = (element: unknown): element is HTMLInputElement =>
    element instanceof HTMLInputElement && element.type === 'text';
  const cased = (letter: string): string =>
    (isShifted || lettersOnly) && letter !== 'ß' ? letter.toUpperCase() : letter;

  const keysOf = (row: string): string[] =>
    [...row].filter((key) => !lettersOnly || (/\p{L}/u.test(key) && key !== 'ß'));

  function edit(command: 'insertText' | 'delete', letter = ''): void {
    (field?.isConnected
      ? field
      : [...document.querySelectorAll('input')].find(isTextField)
    )?.focus();
    // Only `execCommand` edits a field as a key does: at the caret, and within its maximum length.
    document.execCommand(command, false, letter);
    isShifted = false;
  }
  function noteFocus(): void {
    if (isTextField(document.activeElement)) field = document.activeElement;
  }
  onMount(noteFocus);
</script>

<!-- Deferred, because focus can move during rendering, when Svelte forbids changes of state. -->
<svelte:document onfocusin={() => queueMicrotask(noteFocus)} />

<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<div
  class="keyboard"
  dir="ltr"
  role="group"
  aria-label={t('selfService.keyboard.label')}
  onmousedown={(event) => event.preventDefault()}
>
  {#each isAccented ? accentedKeys : keyboardLayouts[layout] as row, at (at)}
    <div hidden={keysOf(row).length === 0}>
      {#if at === 3 && !lettersOnly}
        <button
          type="button"
          tabindex="-1"
          aria-label={t('selfService.keyboard.shift')}
          aria-pressed={isShifted}
          onclick={() => (isShifted = !isShifted)}
        >
          <ArrowBigUp />
        </button>
      {/if}
      {#each keysOf(row) as letter (letter)}
        <button type="button" tabindex="-1" onclick={() => edit('insertText', cased(letter))}>
          {cased(letter)}
        </button>
      {/each}
      {#if at === 3}
        <button
          type="button"
          tabindex="-1"
          aria-label={t('selfService.keyboard.erase')}
          onclick={() => edit('delete')}
        >
          <Delete />
        </button>
      {/if}
    </div>
  {/each}
  <div>
    <button
      type="button"
      tabindex="-1"
      class="layout"
      title={t('selfService.keyboard.layout')}
      onclick={nextLayout}
    >
      <Globe />{layout}
    </button>
    <button
      type="button"
      tabindex="-1"
      title={t('selfService.keyboard.accents')}
      aria-pressed={isAccented}
      onclick={() => (isAccented = !isAccented)}
    >
      {t('selfService.keyboard.accentsKey')}
    </button>
    {#if !lettersOnly}<button
        type="button"
        tabindex="-1"
        class="space"
        onclick={() => edit('insertText', ' ')}
      >
        {t('selfService.keyboard.space')}
      </button>
      <button type="button" tabindex="-1" onclick={() => edit('insertText', addressEnding)}>
        {addressEnding}
      </button>{/if}
  </div>
</div>

<style>
  .keyboard {
    display: grid;
    flex: none;
    gap: 0.3rem;
    width: min(100%, 56rem);
    margin-inline: auto;
    padding: 0.5rem;
    background: var(--sunken);
    border-radius: var(--radius-large);
  }
  .keyboard div:not([hidden]) {
    display: flex;
    gap: 0.3rem;
  }
  button {
    flex: 1;
    min-width: 0;
    height: clamp(2.75rem, 5.6vh, 5rem);
    padding: 0;
    font-size: 1.25rem;
    font-weight: 500;
  }
  button:active,
  [aria-pressed='true'] {
    color: var(--on-accent);
    background: var(--accent);
  }
  .layout {
    flex: 1.5;
    font-size: 1rem;
  }
  .space {
    flex: 5;
    font-size: 1rem;
  }
</style>

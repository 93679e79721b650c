<!-- Types into the text field that last had the focus. -->
<script lang="ts">
  import ArrowBigUp from '@lucide/svelte/icons/arrow-big-up';
  import Delete from '@lucide/svelte/icons/delete';
  import { t } from '../ui/messages';

  const layers = {
    plain: ['1234567890-', 'qwertyuiop_', "asdfghjkl'+", 'zxcvbnm.@'],
    accented: ['áàâäãåæçčćď', 'éèêëěęíïîıł', 'ñńňóòôöõøőř', 'šśşßúüýžż'],
  };
  let layer = $state<keyof typeof layers>('plain');
  let isShifted = $state(false);
  let field: HTMLInputElement | undefined;

  const isTextField = (element: unknown): element is HTMLInputElement =>
    element instanceof HTMLInputElement && element.type === 'text';
  const cased = (letter: string): string =>
    isShifted && letter !== 'ß' ? letter.toUpperCase() : letter;

  function edit(command: 'insertText' | 'delete', letter = ''): void {
    (field?.isConnected
      ? field
      : [...document.querySelectorAll('input')].find(isTextField)
    )?.focus();
    // This is the one way to edit a field as a key would: at the caret, within its maximum length.
    document.execCommand(command, false, letter);
    isShifted = false;
  }
</script>

<svelte:document onfocusin={({ target }) => isTextField(target) && (field = target)} />

<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<div
  class="keyboard"
  role="group"
  aria-label={t('selfService.keyboard.label')}
  onmousedown={(event) => event.preventDefault()}
>
  {#each layers[layer] as row, at (at)}
    <div>
      {#if at === 3}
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
      {#each [...row] as letter (letter)}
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
      title={t('selfService.keyboard.accents')}
      aria-pressed={layer === 'accented'}
      onclick={() => (layer = layer === 'plain' ? 'accented' : 'plain')}
    >
      {t('selfService.keyboard.accentsKey')}
    </button>
    <button type="button" tabindex="-1" class="space" onclick={() => edit('insertText', ' ')}>
      {t('selfService.keyboard.space')}
    </button>
    <button type="button" tabindex="-1" onclick={() => edit('insertText', '.com')}>.com</button>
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
  .keyboard div {
    display: flex;
    gap: 0.3rem;
  }
  button {
    flex: 1;
    height: clamp(2.75rem, 5.6vh, 4.25rem);
    padding: 0;
    font-size: 1.25rem;
    font-weight: 500;
  }
  button:active,
  [aria-pressed='true'] {
    color: var(--on-accent);
    background: var(--accent);
  }
  .space {
    flex: 5;
    font-size: 1rem;
  }
</style>

<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import IconButton from './IconButton.svelte';
  import { takeFocus } from './focus';
  import { t } from './messages';

  interface Props {
    title: string;
    /** Without it, the dialog cannot be dismissed. */
    onclose?: () => void;
    wide?: boolean;
    /** Esc and the close button ask first, if a field has been changed. */
    guardsInput?: boolean;
    children: Snippet;
  }
  const { title, onclose, wide = false, guardsInput = false, children }: Props = $props();
  const id = $props.id();
  let isAsking = $state(false);
  /** Each field's value when it was first entered. */
  const original: [HTMLInputElement, string][] = [];
  let lastField: HTMLElement | undefined;

  const valueOf = ({ value, checked }: HTMLInputElement): string => `${checked} ${value}`;

  function onfocusin({ target }: FocusEvent): void {
    if (!(target instanceof HTMLElement) || !target.matches('input, select, textarea')) return;
    const field = (lastField = target as HTMLInputElement);
    if (!original.some(([known]) => known === field)) original.push([field, valueOf(field)]);
  }

  function keepEditing(): void {
    isAsking = false;
    lastField?.focus();
  }

  function dismiss(): void {
    if (isAsking) keepEditing();
    else if (guardsInput && original.some(([field, value]) => valueOf(field) !== value))
      isAsking = true;
    else onclose?.();
  }

  function modal(dialog: HTMLDialogElement): () => void {
    const before = document.activeElement;
    dialog.showModal();
    return () => {
      dialog.close();
      if (before instanceof HTMLElement) before.focus();
    };
  }

  /** Listens on the window, because the dialog's focused button may have been removed. */
  function onkeydowncapture(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    event.stopImmediatePropagation();
    dismiss();
  }
</script>

<svelte:window {onkeydowncapture} />

<dialog class="card" class:wide aria-labelledby={id} {onfocusin} {@attach modal}>
  <header class="row">
    <h2 {id} class="grow clip">{title}</h2>
    {#if onclose}
      <IconButton icon={X} label={t('common.close')} onclick={dismiss} />
    {/if}
  </header>
  {#if isAsking}
    <p class="question row wrap" role="alert">
      <strong class="grow">{t('common.unsaved')}</strong>
      <button class="danger" onclick={onclose}>{t('common.discard')}</button>
      <button class="primary" onclick={keepEditing} {@attach takeFocus}>
        {t('common.keepEditing')}
      </button>
    </p>
  {/if}
  <div class="stack scroll">{@render children()}</div>
</dialog>

<style>
  dialog {
    display: flex;
    flex-direction: column;
    width: 34rem;
    max-width: calc(100vw - 2rem);
    max-height: calc(100vh - 2rem);
    padding: 0;
    overflow: hidden;
    color: inherit;
    box-shadow: var(--shadow-raised);
  }
  .wide {
    width: 62rem;
  }
  /* Anchored at the top, so that a hint which appears below never moves the field being typed in. */
  dialog:not(.wide) {
    max-height: 88vh;
    margin-top: 8vh;
  }
  dialog::backdrop {
    background: rgb(14 13 28 / 55%);
  }
  header {
    flex: none;
    min-height: 4rem;
    padding-block: 0.5rem 0;
    padding-inline: 1.5rem 0.75rem;
  }
  .question {
    flex: none;
    margin: 0 1.5rem 0.75rem;
    padding: 0.5rem 0.75rem;
    background: var(--warn-wash);
    border-radius: var(--radius);
  }
  div {
    padding: 0.25rem 1.5rem 1.5rem;
    /* A field that gets the focus scrolls clear of a form's buttons. */
    scroll-padding-bottom: 5rem;
  }
</style>

<!-- A button that opens a short list of further actions. -->
<script lang="ts" module>
  import type { Component } from 'svelte';

  export interface MenuItem {
    icon: Component;
    label: string;
    run(): unknown;
    isDangerous?: boolean;
  }
</script>

<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import IconButton from './IconButton.svelte';

  const { label, items }: { label: string; items: MenuItem[] } = $props();
  const id = $props.id();
  let menu: HTMLElement;
  const steps: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

  /** Keeps these keys from the screen behind, where they move the cursor and take down the verdict. */
  function onkeydown(event: KeyboardEvent): void {
    const step = steps[event.key];
    if (step ?? event.key === 'Escape') event.stopPropagation();
    if (!step) return;
    event.preventDefault();
    const buttons = [...menu.querySelectorAll('button')];
    const at = buttons.findIndex((button) => button === document.activeElement);
    buttons.at((at + step) % buttons.length)?.focus();
  }

  function choose(item: MenuItem): void {
    menu.hidePopover();
    item.run();
  }
</script>

<IconButton icon={Ellipsis} {label} popovertarget={id} style="anchor-name: --{id}" />
<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<div
  {id}
  class="card"
  role="group"
  aria-label={label}
  popover="auto"
  style:position-anchor="--{id}"
  bind:this={menu}
  {onkeydown}
  ontoggle={({ newState }) => newState === 'open' && menu.querySelector('button')?.focus()}
>
  {#each items as item (item.label)}
    <button class="quiet" class:danger={item.isDangerous} onclick={() => choose(item)}>
      <item.icon />{item.label}
    </button>
  {/each}
</div>

<style>
  div {
    inset: auto;
    inset-block-start: anchor(end);
    inset-inline-end: anchor(end);
    position-try-fallbacks: flip-block;
    margin: 0;
    padding: 0.25rem;
    color: inherit;
    box-shadow: var(--shadow-raised);
  }
  div:popover-open {
    display: grid;
  }
  button {
    justify-content: flex-start;
    gap: 0.75rem;
  }
</style>

<script lang="ts">
  import type { Component, Snippet } from 'svelte';

  const {
    icon: Icon,
    title,
    hint,
    children,
  }: { icon: Component; title: string; hint?: string; children?: Snippet } = $props();
</script>

<div class="empty stack">
  <span><Icon /></span>
  <div class="stack tight">
    <h2>{title}</h2>
    {#if hint}<p class="soft">{hint}</p>{/if}
  </div>
  {#if children}<div class="row wrap">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    flex: 1;
    align-items: center;
    justify-content: center;
    padding: 1.5rem;
    text-align: center;
    overflow-wrap: anywhere;
  }
  span {
    display: flex;
    padding: 0.9rem;
    font-size: 1.5rem;
    color: var(--accent);
    background: var(--accent-wash);
    border-radius: 50%;
  }
  h2 {
    font-size: 1.125rem;
  }
  p {
    max-width: 26rem;
    margin-inline: auto;
  }
</style>

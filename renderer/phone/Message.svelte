<!-- A whole screen that says one thing. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Logo from '../ui/Logo.svelte';

  const { title, text, children }: { title: string; text?: string; children?: Snippet } = $props();
</script>

<main class="stack">
  <Logo />
  <h1>{title}</h1>
  {#if text}<p class="soft">{text}</p>{/if}
  {@render children?.()}
</main>

<style>
  main {
    flex: 1;
    justify-content: safe center;
    padding: 1.5rem;
    overflow-y: auto;
    overflow-wrap: anywhere;
  }
</style>

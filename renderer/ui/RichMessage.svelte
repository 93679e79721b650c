<!-- A translated message with markup in one parameter, so that the catalogue decides the word order. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    /** Formats the message, with `slot` as the parameter that the children stand in for. */
    text(slot: string): string;
    children: Snippet;
  }
  const { text, children }: Props = $props();

  const objectReplacementCharacter = '\uFFFC';
  const [before, after] = $derived(
    text(objectReplacementCharacter).split(objectReplacementCharacter),
  );
</script>

{before}{@render children()}{after}

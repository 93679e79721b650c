<script lang="ts">
  import { text } from './text';

  const modifier = navigator.platform.startsWith('Mac') ? '⌘' : 'Ctrl';
</script>

<dl>
  {#each Object.entries(text.shortcutList) as [keys, meaning] (keys)}
    <dt><kbd>{keys.replace('Mod', modifier)}</kbd></dt>
    <dd>{meaning}</dd>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 0.6rem 1rem;
  }
  dt {
    text-align: end;
  }
</style>

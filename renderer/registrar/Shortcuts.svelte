<script lang="ts">
  import { shortcutsOf } from './shortcutsOf';
</script>

<dl>
  {#each shortcutsOf() as { keys, meaning }, at (at)}
    <dt><kbd>{keys}</kbd></dt>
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

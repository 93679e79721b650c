<script lang="ts">
  import { useFoyer } from '../ui/context';
  import { shortcutsOf } from './shortcutsOf';

  const { live } = useFoyer();
  const shortcuts = $derived([
    ...shortcutsOf(),
    ...shortcutsOf(live.lists.some(({ requires }) => requires) ? ['book'] : []),
    ...shortcutsOf(live.lists.some(({ handOut }) => handOut) ? ['handOut'] : []),
    ...shortcutsOf(live.settings.payments.atDesk ? ['pay'] : []),
    ...shortcutsOf(live.settings.wristbands.inUse ? ['wristband'] : []),
  ]);
</script>

<!-- Focusable, so that a long list can be scrolled from the keyboard. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<dl tabindex="0">
  {#each shortcuts as { keys, meaning }, at (at)}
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

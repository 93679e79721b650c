<script lang="ts">
  import { t } from '../ui/messages';

  const shortcuts = [
    'move',
    'checkIn',
    'select',
    'goOn',
    'undo',
    'clear',
    'new',
    'edit',
    'print',
    'lookUp',
    'filter',
    'tab',
    'settings',
    'help',
  ] as const;
  const modifier = $derived(navigator.platform.startsWith('Mac') ? '⌘' : t('key.control'));
</script>

<dl>
  {#each shortcuts as shortcut (shortcut)}
    <dt><kbd>{t(`registrar.shortcuts.${shortcut}.keys`, { modifier })}</kbd></dt>
    <dd>{t(`registrar.shortcuts.${shortcut}.meaning`)}</dd>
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

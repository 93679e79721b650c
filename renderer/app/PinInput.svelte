<script lang="ts">
  import Delete from '@lucide/svelte/icons/delete';
  import Field from '../ui/Field.svelte';
  import { takeFocus } from '../ui/focus';
  import { t } from '../ui/messages';

  let { label, value = $bindable() }: { label: string; value: string } = $props();
</script>

<Field {label}>
  <input
    name="pin"
    type="password"
    inputmode="numeric"
    maxlength="12"
    required
    bind:value
    {@attach takeFocus}
  />
</Field>
<!-- A keypad for touch screens. It leaves the focus in the field, so a real keyboard still works. -->
<div role="presentation" onmousedown={(event) => event.preventDefault()}>
  {#each [...'1234567890'] as digit (digit)}
    <button
      type="button"
      tabindex="-1"
      class:zero={digit === '0'}
      onclick={() => (value = (value + digit).slice(0, 12))}
    >
      {digit}
    </button>
  {/each}
  <button
    type="button"
    tabindex="-1"
    aria-label={t('app.pin.erase')}
    onclick={() => (value = value.slice(0, -1))}
  >
    <Delete />
  </button>
</div>

<style>
  input {
    font-size: 1.5rem;
    text-align: center;
    letter-spacing: 0.4em;
  }
  div {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: 0.5rem;
  }
  button {
    height: 3.25rem;
    font-size: 1.25rem;
  }
  .zero {
    grid-column: 2;
  }
</style>

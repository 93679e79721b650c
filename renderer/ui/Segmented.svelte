<script lang="ts" generics="Value">
  import { formatNumber } from './formats';

  interface Props {
    label: string;
    options: { value: Value; label: string; count?: number }[];
    value: Value;
    onchange(value: Value): void;
  }
  const { label, options, value, onchange }: Props = $props();
</script>

<div role="group" aria-label={label}>
  {#each options as option (option.value)}
    <button
      type="button"
      aria-pressed={option.value === value}
      onclick={() => onchange(option.value)}
    >
      {option.label}
      {#if option.count !== undefined}<span class="figures">{formatNumber(option.count)}</span>{/if}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    width: fit-content;
    max-width: 100%;
    background: var(--sunken);
    border-radius: var(--radius);
  }
  button {
    padding: 0 0.7rem;
    font-size: 0.9375em;
    color: var(--ink-soft);
    background: none;
    border: 0.2rem solid transparent;
  }
  [aria-pressed='true'] {
    color: var(--ink);
    background: light-dark(var(--surface), #3b3f5c) padding-box;
  }
  span {
    font-weight: 700;
  }
</style>

<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';

  const icons = { good: CircleCheck, info: Info, warn: TriangleAlert, bad: CircleAlert };
  interface Props {
    tone: 'good' | 'info' | 'warn' | 'bad';
    children: Snippet;
    /** A button at the end of the line. */
    action?: Snippet;
  }
  const { tone, children, action }: Props = $props();
  const Icon = $derived(icons[tone]);
</script>

<div class="notice {tone}" class:with-action={action} role={tone === 'bad' ? 'alert' : 'status'}>
  <span><Icon /></span>
  <div class="grow selectable">{@render children()}</div>
  {@render action?.()}
</div>

<style>
  .notice {
    display: flex;
    gap: 0.625rem;
    padding: 0.7rem 0.9rem;
    font-size: 0.9375rem;
    color: var(--ink);
    text-align: start;
    background: var(--wash);
    border-radius: var(--radius);
  }
  .with-action {
    align-items: center;
    padding-block: 0.375rem;
    padding-inline: 0.9rem 0.375rem;
  }
  span {
    display: flex;
    padding-top: 0.1rem;
    color: var(--tone);
  }
</style>

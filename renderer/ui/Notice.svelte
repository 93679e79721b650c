<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';

  const icons = { good: CircleCheck, info: Info, warn: TriangleAlert, bad: CircleAlert };
  const { tone, children }: { tone: 'good' | 'info' | 'warn' | 'bad'; children: Snippet } =
    $props();
  const Icon = $derived(icons[tone]);
</script>

<div class="notice {tone}" role={tone === 'bad' ? 'alert' : 'status'}>
  <span><Icon /></span>
  <div class="grow selectable">{@render children()}</div>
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
  span {
    display: flex;
    padding-top: 0.1rem;
    color: var(--tone);
  }
</style>

<script lang="ts">
  const {
    label,
    share,
    tone = 'info',
  }: { label: string; share: number; tone?: 'info' | 'good' | 'bad' } = $props();
  const percent = $derived(Math.min(100, Math.max(0, (share || 0) * 100)));
</script>

<div class="meter {tone}" role="progressbar" aria-label={label} aria-valuenow={Math.round(percent)}>
  <div style:width="{percent}%"></div>
</div>

<style>
  .meter {
    flex: none;
    width: 100%;
    height: 0.5em;
    overflow: hidden;
    background: var(--sunken);
    border-radius: 1rem;
  }
  .meter div {
    height: 100%;
    background: var(--tone);
    border-radius: inherit;
  }
</style>

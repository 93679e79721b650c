<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import X from '@lucide/svelte/icons/x';
  import { useFoyer } from './context';
  import { t } from './messages';
  import type { Toast } from './toasts.svelte';
  import { showOnTop } from './topLayer';

  const { toasts } = useFoyer();

  function act(toast: Toast): void {
    toasts.dismiss(toast);
    void toasts.attempt(Promise.resolve(toast.action?.run()));
  }
</script>

{#if toasts.shown.length > 0}
  {#key toasts.shown}
    <div class="toasts" popover="manual" {@attach showOnTop}>
      {#each toasts.shown as toast (toast)}
        <div
          class="toast row"
          class:failure={toast.tone === 'bad'}
          role={toast.tone === 'bad' ? 'alert' : 'status'}
        >
          {#if toast.tone === 'bad'}<CircleAlert />{:else}<CircleCheck />{/if}
          <p class="grow selectable">{toast.message}</p>
          {#if toast.action}<button onclick={() => act(toast)}>{toast.action.label}</button>{/if}
          <button
            class="icon"
            aria-label={t('common.dismiss')}
            onclick={() => toasts.dismiss(toast)}
          >
            <X />
          </button>
        </div>
      {/each}
    </div>
  {/key}
{/if}

<style>
  .toasts {
    inset-block: auto 4.5rem;
    inset-inline: 1.75rem auto;
    display: grid;
    gap: 0.5rem;
    max-width: min(36rem, 90vw);
    padding: 0;
    overflow: visible;
    background: none;
    border: 0;
  }
  .toast {
    padding-block: 0.375rem;
    padding-inline: 1rem 0.375rem;
    color: #fff;
    background: #34374a;
    border-radius: var(--radius);
    box-shadow: var(--shadow-raised);
  }
  .failure {
    background: var(--signal-bad);
  }
  button {
    background: none;
    border: 0;
    text-decoration: underline;
  }
</style>

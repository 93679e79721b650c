<script lang="ts">
  import Camera from '@lucide/svelte/icons/camera';
  import Search from '@lucide/svelte/icons/search';
  import UserPlus from '@lucide/svelte/icons/user-plus';
  import X from '@lucide/svelte/icons/x';

  import { call } from '../../ui/bridge';
  import { useFoyer } from '../../ui/context';
  import { t } from '../../ui/messages';

  import { useRegistrar } from '../registrarState.svelte';
  import { isQuestionMark } from '../shortcutsOf';

  const { live, toasts } = useFoyer();
  const registrar = useRegistrar();
  const { list, search } = $derived(registrar);

  const camera = $derived(live.preferences.camera);

  function registerFocus(input: HTMLInputElement): void {
    registrar.view.focusSearch = () => input.focus();
    input.focus();
  }

  function type(query: string): void {
    if (isQuestionMark(query)) registrar.dialog = { kind: 'shortcuts' };
    else registrar.send({ type: 'search', change: { query } });
  }

  function clear(): void {
    type('');
    registrar.view.focusSearch?.();
  }

  function toggleCamera(): void {
    void toasts.attempt(call('preferences.setDoor', { camera: { ...camera, on: !camera.on } }));
    registrar.view.focusSearch?.();
  }
</script>

<div class="top row">
  <div class="search grow">
    <Search />
    <input
      role="combobox"
      aria-label={t('registrar.search.label')}
      aria-haspopup="grid"
      aria-expanded="true"
      aria-controls="attendee-rows"
      aria-activedescendant={list.indexOf(registrar.cursorId) === -1
        ? undefined
        : `row-${registrar.cursorId}`}
      placeholder={t('registrar.search.placeholder')}
      maxlength="200"
      bind:value={() => search.query, type}
      {@attach registerFocus}
    />
    {#if search.query}<button
        class="quiet icon"
        aria-label={t('registrar.search.clear')}
        onclick={clear}
      >
        <X />
      </button>{/if}
  </div>
  <button
    class="camera icon"
    aria-label={t('registrar.search.camera')}
    title={t('registrar.search.camera')}
    aria-pressed={camera.on}
    onclick={toggleCamera}
  >
    <Camera />
  </button>
  <button class="primary" onclick={() => (registrar.dialog = { kind: 'new', name: search.query })}>
    <UserPlus />{t('registrar.new.title')}
  </button>
</div>

<style>
  .top {
    gap: 0.5rem;
  }
  .top > button {
    height: 3.25rem;
    min-width: 3.25rem;
  }
  .camera[aria-pressed='true'] {
    color: var(--accent);
    background: var(--accent-wash);
    border-color: var(--accent);
  }
  .search {
    position: relative;
    display: flex;
    align-items: center;
    font-size: 1.1875rem;
  }
  .search > :global(svg) {
    position: absolute;
    inset-inline-start: 0.9rem;
    color: var(--ink-soft);
  }
  .search input {
    height: 3.25rem;
    padding: 0 3rem;
  }
  .search button {
    position: absolute;
    inset-inline-end: 0.25rem;
    font-size: 1rem;
  }
</style>

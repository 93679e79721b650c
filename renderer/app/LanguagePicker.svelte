<!-- Lets an attendee pick one of the offered languages, until the screen goes idle. -->
<script lang="ts">
  import Languages from '@lucide/svelte/icons/languages';
  import { onMount } from 'svelte';
  import { languageNames, languages } from '#shared/messages/languages';
  import { second } from '#shared/time/clock';
  import { useFoyer } from '../ui/context';
  import { whenIdle } from '../ui/idle';
  import { pageLanguage } from '../ui/language.svelte';
  import { t } from '../ui/messages';

  /** Matches the longest idle timeout of the self-service and game screens. */
  const idleMs = 45 * second;
  const { live } = useFoyer();
  const station = $derived(live.get('app')?.language);
  const offered = $derived(
    languages.filter(
      (each) =>
        live.settings.languages.offered.includes(each) ||
        each === (station?.chosen ?? station?.system),
    ),
  );
  const reset = (): void => void (pageLanguage.picked = null);

  $effect(() => (pageLanguage.picked ? whenIdle(idleMs, reset) : undefined));
  onMount(() => reset);
</script>

<!-- Always left to right, so that the buttons stay in place when the language changes. -->
{#if offered.length > 1}
  <div class="row tight wrap" dir="ltr" role="group" aria-label={t('language.label')}>
    <Languages />
    {#each offered as language (language)}
      <button
        class="quiet"
        lang={language}
        aria-pressed={language === pageLanguage.shown.language}
        onmousedown={(event) => event.preventDefault()}
        onclick={() => (pageLanguage.picked = language)}
      >
        {languageNames[language]}
      </button>
    {/each}
  </div>
{/if}

<style>
  div {
    flex: none;
    justify-content: center;
    padding: 0.25rem;
    color: var(--ink-soft);
    background: var(--surface);
    border-top: 1px solid var(--line);
  }
  /* Hidden while the on-screen keyboard needs the space. */
  :global(main:has(.keyboard)) + div {
    display: none;
  }
  [aria-pressed='true'] {
    color: var(--on-accent);
    background: var(--accent);
  }
</style>

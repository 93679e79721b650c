<!-- Sets the language of this station. -->
<script lang="ts">
  import type { HTMLSelectAttributes } from 'svelte/elements';
  import { languageNames, languages, type Language } from '#shared/messages/languages';
  import { call } from './bridge';
  import { useFoyer } from './context';
  import { t } from './messages';

  const attributes: HTMLSelectAttributes = $props();
  const { live, toasts } = useFoyer();
  const { chosen = null, system } = $derived({ ...live.get('app')?.language });
  const name = $derived(languageNames[languages.find((each) => each === system) ?? 'en']);
  const choose = (language: Language | null): unknown =>
    toasts.attempt(call('preferences.setLanguage', language));
</script>

<select {...attributes} bind:value={() => chosen, choose}>
  <option value={null}>{t('language.system', { name })}</option>
  {#each languages as language (language)}
    <option value={language} lang={language}>{languageNames[language]}</option>
  {/each}
</select>

<script lang="ts">
  import { version } from '#package';
  import { languageNames, languages, type Language } from '#shared/messages/languages';
  import Field from '../ui/Field.svelte';
  import { pageLanguage } from '../ui/language.svelte';
  import { t } from '../ui/messages';
  import { shownName } from '../ui/shownName';
  import { showLanguage } from './language';
  import { usePhone } from './phoneScreen.svelte';

  const { name }: { name: string } = $props();
  const screen = usePhone();

  async function choose(language: Language): Promise<void> {
    await showLanguage(language);
    await screen.station.store.save({ values: { language } });
  }
</script>

<div class="card padded stack scroll">
  <p>
    <strong><bdi>{name}</bdi></strong><br /><bdi class="soft">
      {shownName(screen.settings.event.name)}
    </bdi>
  </p>
  <Field label={t('phone.language')}>
    <select bind:value={() => pageLanguage.shown.language, choose}>
      {#each languages as language (language)}<option value={language} lang={language}>
          {languageNames[language]}
        </option>{/each}
    </select>
  </Field>
  <button class="danger" disabled={screen.waiting > 0} onclick={() => screen.station.leave()}>
    {t('phone.leave')}
  </button>
  <small class="soft">{t('phone.leaveHint')}</small>
  <small class="soft">{t('app.version', { version })}</small>
</div>

<style>
  div {
    position: absolute;
    inset: 0;
  }
</style>

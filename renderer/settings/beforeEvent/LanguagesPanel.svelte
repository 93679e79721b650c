<script lang="ts">
  import { languageNames, languages } from '#shared/messages/languages';
  import { nameParts, type EventLanguages } from '#shared/settings/eventLanguages';
  import Check from '../../ui/Check.svelte';
  import { useFoyer } from '../../ui/context';
  import Field from '../../ui/Field.svelte';
  import { t } from '../../ui/messages';
  import Panel from '../Panel.svelte';
  import { saveChoice } from '../saveChoice';

  const { live, toasts } = useFoyer();
  const saved = $derived(live.settings.languages);
  const save = (change: Partial<EventLanguages>): unknown =>
    toasts.attempt(saveChoice({ section: 'languages', value: { ...saved, ...change } }, toasts));
  const offer = (language: EventLanguages['event'], isOn: boolean): unknown =>
    save({
      offered: languages.filter((each) =>
        each === language ? isOn : saved.offered.includes(each),
      ),
    });
</script>

<Panel title={t('settings.languages.title')} hint={t('language.modelMade')}>
  <div class="columns">
    <Field label={t('settings.languages.event')} hint={t('settings.languages.eventHint')}>
      <select bind:value={() => saved.event, (event) => save({ event })}>
        {#each languages as language (language)}
          <option value={language} lang={language}>{languageNames[language]}</option>
        {/each}
      </select>
    </Field>
    <Field label={t('settings.languages.sortBy')}>
      <select bind:value={() => saved.sortBy, (sortBy) => save({ sortBy })}>
        {#each nameParts as part (part)}<option value={part}>
            {t(`settings.languages.sortBy.${part}`)}
          </option>{/each}
      </select>
    </Field>
  </div>
  <fieldset>
    <legend><h3>{t('settings.languages.offered')}</h3></legend>
    <p class="soft small">{t('settings.languages.offeredHint')}</p>
    <div class="offered">
      {#each languages as language (language)}
        <div lang={language}>
          <Check
            label={languageNames[language]}
            checked={saved.offered.includes(language)}
            onchange={(isOn) => offer(language, isOn)}
          />
        </div>
      {/each}
    </div>
  </fieldset>
</Panel>

<style>
  legend {
    padding: 0 0 0.25rem;
  }
  .offered {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(11rem, 1fr));
  }
</style>

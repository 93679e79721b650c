<script lang="ts">
  import { savedFormOf, type ShownField } from '#shared/attendees/shownFields';
  import {
    badgeDesignSchema,
    badgeLayouts,
    linesOf,
    maxBadgeLines,
  } from '#shared/badges/badgeDesign';
  import { sampleBadge } from '#shared/badges/sampleBadge';
  import PrintAhead from '../../people/PrintAhead.svelte';
  import WhoPicker from '../../people/WhoPicker.svelte';
  import Check from '../../ui/Check.svelte';
  import { call } from '../../ui/bridge';
  import { useFoyer } from '../../ui/context';
  import Field from '../../ui/Field.svelte';
  import Form from '../../ui/Form.svelte';
  import IfHubStores from '../../ui/IfHubStores.svelte';
  import { t } from '../../ui/messages';
  import Segmented from '../../ui/Segmented.svelte';
  import BadgePreview from './BadgePreview.svelte';
  import FieldPicker from './FieldPicker.svelte';
  import Panel from '../Panel.svelte';
  import PictureButton from './PictureButton.svelte';
  import WristbandsPanel from './WristbandsPanel.svelte';
  import { saveChoice } from '../saveChoice';
  import { showableFields } from './showableFields';

  const { live, toasts } = useFoyer();
  const design = $state(structuredClone(live.settings.badge));
  let name = $state(t('print.sample.name'));
  const badge = $derived(sampleBadge({ ...live.settings, badge: design }, { t }, name));
  const options = ['largeFirstName', 'typeColour', 'textOnly', 'foldOver'] as const;

  function setLines(lines: ShownField[]): void {
    const { fields, groupsAt } = savedFormOf(lines);
    Object.assign(design, { lines: fields, groupsAt });
  }

  /** The usual stock for a 4 × 3 in badge that folds is twice as high. */
  function setOption(option: (typeof options)[number], isOn: boolean): void {
    design[option] = isOn;
    if (option === 'foldOver' && isOn && design.size === '4x3in')
      Object.assign(design, { size: 'custom', custom: { width: 101.6, height: 152.4 } });
  }
</script>

<Panel>
  <Form draft={design} onsubmit={() => saveChoice({ section: 'badge', value: design }, toasts)}>
    <div class="designer">
      <div class="stack">
        <Segmented
          label={t('settings.badges.layout.label')}
          options={badgeLayouts.map((value) => ({
            value,
            label: t(`settings.badges.layout.${value}`),
          }))}
          value={design.layout}
          onchange={(layout) => (design.layout = layout)}
        />
        <Field label={t('settings.badges.size.label')}>
          <select bind:value={design.size}>
            {#each badgeDesignSchema.shape.size.options as name (name)}<option value={name}>
                {t(`settings.badges.size.${name}`)}
              </option>{/each}
          </select>
        </Field>
        {#if design.size === 'custom'}
          <div class="row">
            {#each ['width', 'height'] as const as side (side)}
              <Field label={t(`settings.badges.${side}`)}>
                <input
                  name={side}
                  type="number"
                  required
                  min="20"
                  max="190"
                  step="0.1"
                  bind:value={design.custom[side]}
                />
              </Field>
            {/each}
          </div>
        {/if}
        <Field label={t('settings.badges.colour')}>
          <input type="color" bind:value={design.colour} />
        </Field>
        <Field label={t('settings.badges.tryName')}>
          <input dir="auto" bind:value={name} />
        </Field>
      </div>
      <BadgePreview {badge} {design} />
    </div>
    <IfHubStores feature="badgeOptions">
      <FieldPicker
        fields={linesOf(design)}
        offered={showableFields(live)}
        max={maxBadgeLines}
        label={(place) => t('settings.badges.line', { place })}
        onchange={setLines}
      />
      <div class="options">
        {#each options as option (option)}
          <Check
            label={t(`settings.badges.option.${option}`)}
            checked={design[option] ?? false}
            onchange={(isOn) => setOption(option, isOn)}
          />
        {/each}
      </div>
    </IfHubStores>
    {#snippet actions()}
      <PictureButton use="logo" bind:value={design.logo} />
      {#if live.hubStores('badgeOptions')}<PictureButton
          use="background"
          bind:value={design.background}
        />{/if}
      <span class="grow"></span>
      <button type="button" onclick={() => toasts.attempt(call('print.test', design))}>
        {t('settings.station.testPage')}
      </button>
      <button class="primary">{t('common.save')}</button>
    {/snippet}
  </Form>
</Panel>

<Panel title={t('settings.badges.pdf')} hint={t('settings.badges.pdfHint')}>
  <WhoPicker>{#snippet children(people)}<PrintAhead {people} />{/snippet}</WhoPicker>
</Panel>

<IfHubStores feature="wristbands"><WristbandsPanel /></IfHubStores>

<style>
  .designer {
    display: grid;
    grid-template-columns: 18rem minmax(0, 1fr);
    gap: 1.5rem;
  }
  .options {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(18rem, 1fr));
    column-gap: 1rem;
  }
</style>

<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import { badgeDesignSchema, badgeLayouts, sizeOf } from '#shared/badges/badgeDesign';
  import { sampleBadge } from '#shared/badges/printDocument';
  import Badge from '../print/Badge.svelte';
  import { fitText } from '../print/fitText';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import Field from '../ui/Field.svelte';
  import Form from '../ui/Form.svelte';
  import { t } from '../ui/messages';
  import { savedFile } from '../ui/savedFile';
  import Segmented from '../ui/Segmented.svelte';
  import Panel from './Panel.svelte';
  import { readLogo } from './readLogo';
  import { saveChoice } from './saveChoice';

  const { live, toasts } = useFoyer();
  const design = $state(structuredClone(live.settings.badge));
  const badge = $state(sampleBadge({ t }));
  const sheets = ['A4', 'Letter', null] as const;
  const pixelsPerMillimetre = 96 / 25.4;
  let stage = $state({ width: 0, height: 0 });
  let picker = $state<HTMLInputElement>();
  const size = $derived(sizeOf(design));
  const scale = $derived(
    Math.min((0.88 * stage.width) / size.width, (0.88 * stage.height) / size.height) /
      pixelsPerMillimetre,
  );

  async function takeLogo({
    currentTarget: input,
  }: {
    currentTarget: HTMLInputElement;
  }): Promise<void> {
    const [file] = input.files ?? [];
    if (file)
      await readLogo(file).then(
        (logo) => (design.logo = logo),
        () => toasts.fail(t('settings.badges.notAnImage')),
      );
    input.value = '';
  }
</script>

<Panel>
  <Form onsubmit={() => saveChoice({ section: 'badge', value: design }, toasts)}>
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
            <Field label={t('settings.badges.width')}>
              <input
                name="width"
                type="number"
                required
                min="20"
                max="190"
                step="0.1"
                bind:value={design.custom.width}
              />
            </Field>
            <Field label={t('settings.badges.height')}>
              <input
                name="height"
                type="number"
                required
                min="20"
                max="190"
                step="0.1"
                bind:value={design.custom.height}
              />
            </Field>
          </div>
        {/if}
        <div class="look row">
          <div class="grow">
            <Field label={t('settings.badges.colour')}>
              <input type="color" bind:value={design.colour} />
            </Field>
          </div>
          <button
            type="button"
            onclick={() => (design.logo ? (design.logo = null) : picker?.click())}
          >
            {design.logo ? t('settings.badges.removeLogo') : t('settings.badges.logo')}
          </button>
          <input type="file" accept="image/*" hidden bind:this={picker} onchange={takeLogo} />
        </div>
        <Field label={t('settings.badges.tryName')}>
          <input dir="auto" bind:value={badge.name} />
        </Field>
      </div>
      <figure
        aria-label={t('settings.badges.preview')}
        bind:clientWidth={stage.width}
        bind:clientHeight={stage.height}
      >
        {#key JSON.stringify([design, badge])}
          <div style:scale {@attach (paper) => void fitText(paper)}>
            <Badge {badge} {design} eventName={live.settings.event.name} />
          </div>
        {/key}
      </figure>
    </div>
    {#snippet actions()}
      <button type="button" onclick={() => toasts.attempt(call('print.test', design))}>
        {t('settings.station.testPage')}
      </button>
      <button class="primary">{t('common.save')}</button>
    {/snippet}
  </Form>
</Panel>

<Panel title={t('settings.badges.pdf')} hint={t('settings.badges.pdfHint')}>
  <div class="row wrap">
    {#each sheets as sheet (sheet)}
      <button onclick={() => toasts.attempt(call('print.toPdf', { ids: null, sheet }), savedFile)}>
        <FileDown />{t(`settings.badges.sheet.${sheet ?? 'single'}`)}
      </button>
    {/each}
  </div>
</Panel>

<style>
  .designer {
    display: grid;
    grid-template-columns: 18rem minmax(0, 1fr);
    gap: 1.5rem;
  }
  .look {
    align-items: flex-end;
  }
  figure {
    position: relative;
    min-height: 20rem;
    overflow: hidden;
    background: var(--sunken);
    border-radius: var(--radius);
  }
  figure div {
    position: absolute;
    top: 50%;
    left: 50%;
    translate: -50% -50%;
    box-shadow: 0 0.2rem 1rem rgb(0 0 0 / 20%);
  }
</style>

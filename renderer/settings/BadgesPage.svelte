<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import { badgeLayouts, sizeOf } from '#shared/badges/badgeDesign';
  import { sampleBadge } from '#shared/badges/printDocument';
  import Badge from '../print/Badge.svelte';
  import { fitText } from '../print/fitText';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import Field from '../ui/Field.svelte';
  import Form from '../ui/Form.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import { common } from '../ui/text';
  import Panel from './Panel.svelte';
  import { readLogo } from './readLogo';
  import { saveChoice } from './saveChoice';
  import { text as all } from './text';

  const text = all.badges;
  const { live, toasts } = useFoyer();
  const design = $state(structuredClone(live.settings.badge));
  const badge = $state({ ...sampleBadge });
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
        () => toasts.fail(text.notAnImage),
      );
    input.value = '';
  }
</script>

<Panel>
  <Form onsubmit={() => saveChoice({ section: 'badge', value: design }, toasts)}>
    <div class="designer">
      <div class="stack">
        <Segmented
          label={text.layout}
          options={badgeLayouts.map((value) => ({ value, label: text.layouts[value] }))}
          value={design.layout}
          onchange={(layout) => (design.layout = layout)}
        />
        <Field label={text.size}>
          <select bind:value={design.size}>
            {#each Object.entries(text.sizes) as [name, label] (name)}<option value={name}>
                {label}
              </option>{/each}
          </select>
        </Field>
        {#if design.size === 'custom'}
          <div class="row">
            <Field label={text.width}>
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
            <Field label={text.height}>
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
            <Field label={text.colour}><input type="color" bind:value={design.colour} /></Field>
          </div>
          <button
            type="button"
            onclick={() => (design.logo ? (design.logo = null) : picker?.click())}
          >
            {design.logo ? text.removeLogo : text.logo}
          </button>
          <input type="file" accept="image/*" hidden bind:this={picker} onchange={takeLogo} />
        </div>
        <Field label={text.tryName}><input dir="auto" bind:value={badge.name} /></Field>
      </div>
      <figure
        aria-label={text.preview}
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
        {all.station.testPage}
      </button>
      <button class="primary">{common.save}</button>
    {/snippet}
  </Form>
</Panel>

<Panel title={text.pdf} hint={text.pdfHint}>
  <div class="row wrap">
    {#each sheets as sheet (sheet)}
      <button
        onclick={() => toasts.attempt(call('print.toPdf', { ids: null, sheet }), common.savedFile)}
      >
        <FileDown />{text.sheets[sheet ?? 'single']}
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

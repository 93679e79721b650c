<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import { sizeOf } from '#shared/badges/badgeDesign';
  import {
    labelSheetNames,
    labelSheets,
    layOutSheet,
    maxMarginMm,
    sheetSchema,
    type Margins,
    type SheetChoice,
    type SheetLayout,
  } from '#shared/badges/sheetLayout';
  import type { Order, Selection } from '#shared/screens/selection';
  import { localSheet } from '../print/localSheet';
  import { call } from '../ui/bridge';
  import Check from '../ui/Check.svelte';
  import { useFoyer } from '../ui/context';
  import Field from '../ui/Field.svelte';
  import Form from '../ui/Form.svelte';
  import { errorText, t } from '../ui/messages';
  import Notice from '../ui/Notice.svelte';
  import { savedFileMessage } from '../ui/savedFileMessage';
  import OrderField from './OrderField.svelte';
  import SheetMap from './SheetMap.svelte';

  const { people }: { people: Selection | null } = $props();
  const { live, toasts } = useFoyer();
  const distances = ['top', 'left', 'across', 'down'] as const;
  let order = $state.raw<Order | null>(null);
  let stock = $state<SheetChoice['stock'] | null>(localSheet());
  let margins = $state<Margins | null>(null);
  let firstPlace = $state<number | null>(1);

  const sheet = $derived(stock && { stock, margins, skip: Math.max(0, (firstPlace ?? 1) - 1) });
  const { layout, fault } = $derived.by((): { layout?: SheetLayout; fault?: string } => {
    try {
      return sheet ? { layout: layOutSheet(sizeOf(live.settings.badge), sheet) } : {};
    } catch (error) {
      return { fault: errorText(error) };
    }
  });

  /** Own margins begin as the usual ones, so that they need only a nudge. */
  function setOwnMargins(isOn: boolean): void {
    const usual = isOn && layout?.margins;
    const tenths = (millimetres: number): number => Math.floor(millimetres * 10 + 0.01) / 10;
    margins = usual ? { ...usual, top: tenths(usual.top), left: tenths(usual.left) } : null;
  }

  const save = (): Promise<unknown> =>
    toasts.attempt(call('print.toPdf', { people, order, sheet }), savedFileMessage);
</script>

<Form onsubmit={save}>
  <div class="choices row">
    <div class="grow stack">
      <div class="columns">
        <Field label={t('sheets.paper')}>
          <select
            bind:value={() => stock, (chosen) => ([stock, margins, firstPlace] = [chosen, null, 1])}
          >
            {#each sheetSchema.options as name (name)}<option value={name}>
                {t('sheets.plain', { sheet: name })}
              </option>{/each}
            {#each labelSheetNames as name (name)}
              {@const { sheet, label, grid } = labelSheets[name]}
              <option value={name}>
                {t('sheets.labels', { name, sheet, ...label, count: grid[0] * grid[1] })}
              </option>
            {/each}
            <option value={null}>{t('settings.badges.sheet.single')}</option>
          </select>
        </Field>
        <OrderField bind:order />
      </div>
      {#if stock}
        <div class="start columns">
          <Field label={t('sheets.firstPlace')}>
            <input
              type="number"
              min="1"
              max={layout && layout.columns * layout.rows}
              bind:value={firstPlace}
            />
          </Field>
          <Check
            label={t('sheets.ownMargins')}
            checked={margins !== null}
            onchange={setOwnMargins}
          />
        </div>
      {/if}
    </div>
    {#if layout}<SheetMap {layout} onpick={(place) => (firstPlace = place + 1)} />{/if}
  </div>
  {#if margins}
    <div class="margins columns">
      {#each distances as distance (distance)}
        <Field label={t(`sheets.margin.${distance}`)}>
          <input
            type="number"
            required
            min="0"
            max={maxMarginMm}
            step="0.1"
            bind:value={margins[distance]}
          />
        </Field>
      {/each}
    </div>
  {/if}
  {#if fault}<Notice tone="warn">{fault}</Notice>{/if}
  {#snippet actions()}
    <small class="grow soft">{stock && t('sheets.actualSize')}</small>
    <button disabled={Boolean(fault)}><FileDown />{t('documents.saveTogether')}</button>
  {/snippet}
</Form>

<style>
  .choices {
    align-items: flex-start;
    gap: 1.5rem;
  }
  .start,
  .margins {
    --column-width: 8rem;
    align-items: end;
  }
  select {
    text-overflow: ellipsis;
  }
</style>

<script lang="ts">
  import Ruler from '@lucide/svelte/icons/ruler';
  import { maxOffsetMm, resolutions, rotations, type LabelSetup } from '#shared/badges/labelSetup';
  import type { Preferences } from '#shared/screens/preferences';
  import { call } from '../../../ui/bridge';
  import Check from '../../../ui/Check.svelte';
  import { useFoyer } from '../../../ui/context';
  import Field from '../../../ui/Field.svelte';
  import { t } from '../../../ui/messages';
  import Panel from '../../Panel.svelte';

  const { live, toasts } = useFoyer();
  const { printer, zplAddress, label, printOnCheckIn } = $derived(live.preferences);
  const printers = call('print.printers').catch(() => []);
  /** The option value for a network printer. A number cannot collide with a system printer's name. */
  const onNetwork = 9100;
  let wantsNetwork = $state(false);
  const usesNetwork = $derived(wantsNetwork || zplAddress !== null);

  const set = (change: Partial<Preferences>): Promise<unknown> =>
    toasts.attempt(call('preferences.set', change));
  const adjust = (change: Partial<LabelSetup>): Promise<unknown> =>
    set({ label: { ...label, ...change } });

  function choose(choice: string | typeof onNetwork | null): void {
    wantsNetwork = choice === onNetwork;
    if (choice !== onNetwork) void set({ printer: choice, zplAddress: null });
  }
</script>

<Panel id="printer" title={t('settings.station.printer')}>
  <div class="row">
    {#await printers then found}
      <select
        class="grow"
        aria-label={t('settings.station.printer')}
        bind:value={() => (usesNetwork ? onNetwork : printer), choose}
      >
        <option value={null}>
          {found.length > 0
            ? t('settings.station.defaultPrinter')
            : t('settings.station.noPrinters')}
        </option>
        {#each found as { name, displayName } (name)}<option value={name}>
            {displayName || name}
          </option>{/each}
        <option value={onNetwork}>{t('settings.printer.network')}</option>
      </select>
    {/await}
    <button onclick={() => toasts.attempt(call('print.testLabel'))}>
      <Ruler />{t('settings.printer.testLabel')}
    </button>
  </div>
  {#if usesNetwork}
    <Field label={t('settings.printer.address')} hint={t('settings.printer.addressHint')}>
      <input
        dir="ltr"
        value={zplAddress}
        onchange={({ currentTarget }) => set({ zplAddress: currentTarget.value.trim() || null })}
      />
    </Field>
  {/if}
  <div class="adjustments">
    <Field label={t('settings.printer.rotation')}>
      <select bind:value={() => label.rotation, (rotation) => adjust({ rotation })}>
        <option value={null}>{t('settings.printer.automatic')}</option>
        {#each rotations as degrees (degrees)}<option value={degrees}>
            {t('settings.printer.degrees', { degrees })}
          </option>{/each}
      </select>
    </Field>
    {#each ['right', 'down'] as const as way (way)}
      <Field label={t(`settings.printer.offset.${way}`)}>
        <input
          type="number"
          step="0.5"
          min={-maxOffsetMm}
          max={maxOffsetMm}
          value={label.offset[way]}
          onchange={({ currentTarget }) =>
            currentTarget.reportValidity() &&
            adjust({ offset: { ...label.offset, [way]: Number(currentTarget.value) } })}
        />
      </Field>
    {/each}
    <Field label={t('settings.printer.resolution')}>
      <select bind:value={() => label.dpi, (dpi) => adjust({ dpi })}>
        <option value={null}>{t('settings.printer.automatic')}</option>
        {#each resolutions as dpi (dpi)}<option value={dpi}>
            {t('settings.printer.dpi', { dpi })}
          </option>{/each}
      </select>
    </Field>
  </div>
  <p class="soft small">{t('settings.printer.testLabelHint')}</p>
  <Check
    label={t('settings.station.printOnCheckIn')}
    checked={printOnCheckIn}
    onchange={(prints) => set({ printOnCheckIn: prints })}
  />
</Panel>

<style>
  .adjustments {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(11rem, 1fr));
    gap: 0.75rem;
  }
</style>

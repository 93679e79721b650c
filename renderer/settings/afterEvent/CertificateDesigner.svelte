<script lang="ts">
  import { createAttendee } from '#shared/attendees/attendee';
  import { sheetSchema } from '#shared/badges/sheetLayout';
  import { mainEntrance } from '#shared/checkIn/checkInList';
  import { certificateSizeOf, certificateTexts, measures } from '#shared/documents/certificate';
  import { fieldsIn, fieldValuesOf } from '#shared/documents/textFields';
  import { noStamp } from '#shared/merge/stamp';
  import { daysOfEvent } from '#shared/settings/eventDetails';
  import { eventLocaleOf } from '../../documents/eventLocale';
  import { requireKnownFields } from '../../documents/requireKnownFields';
  import Certificate from '../../print/Certificate.svelte';
  import Check from '../../ui/Check.svelte';
  import { useFoyer } from '../../ui/context';
  import Field from '../../ui/Field.svelte';
  import Form from '../../ui/Form.svelte';
  import { t } from '../../ui/messages';
  import Notice from '../../ui/Notice.svelte';
  import PictureButton from '../beforeEvent/PictureButton.svelte';
  import PaperPreview from '../PaperPreview.svelte';
  import { saveChoice } from '../saveChoice';
  import CertificateLines from './CertificateLines.svelte';

  const { live, toasts } = useFoyer();
  const design = $state(structuredClone(live.settings.certificate));
  let name = $state(t('print.sample.name'));

  /** For someone who was at the first few rooms, on every day. A column shows its header. */
  const texts = $derived.by(() => {
    const sample = createAttendee(
      { id: '', source: 'import', registeredAt: live.now, stamp: noStamp },
      {
        name,
        company: t('print.sample.company'),
        ticketType: t('print.sample.ticketType'),
        ticketCode: 'SAMPLE',
        extras: Object.fromEntries(live.columns.map((column) => [column, column])),
      },
    );
    const places = live.lists.filter(({ handOut }) => !handOut).slice(0, 4);
    const days = daysOfEvent(live.settings.event);
    const totals = {
      days: days.length > 0 ? days : [live.now.slice(0, 10)],
      minutesByList: new Map(places.map(({ id }) => [id, 60])),
      minutes: 390,
      credits: live.lists.some(({ credits }) => credits) ? 4 : 0,
    };
    return certificateTexts(
      design,
      fieldValuesOf(sample, totals, live.settings, eventLocaleOf(live)),
    );
  });

  const countsHours = $derived(
    design.earnedBy.measure === 'hours' ||
      design.lines.some(({ text }) => fieldsIn(text).includes('hours')),
  );
  const countsNights = $derived(
    !live.settings.totals.dayEndsAt &&
      (!live.lists.find(({ id }) => id === mainEntrance.id)?.closesAt ||
        daysOfEvent(live.settings.event).length > 1),
  );

  function save(choice: string): Promise<void> {
    if (choice === 'off')
      return saveChoice({ section: 'certificate', value: { ...design, inUse: false } }, toasts);
    requireKnownFields(
      design.lines.map(({ text }) => text),
      live.columns,
    );
    return saveChoice({ section: 'certificate', value: design }, toasts);
  }
</script>

<Form draft={design} onsubmit={save}>
  <div class="designer">
    <div class="stack">
      <div class="pair">
        <Field label={t('sheets.paper')}>
          <select bind:value={design.sheet}>
            {#each sheetSchema.options as sheet (sheet)}<option value={sheet}>
                {sheet}
              </option>{/each}
          </select>
        </Field>
        <Field label={t('settings.badges.colour')}>
          <input type="color" bind:value={design.colour} />
        </Field>
      </div>
      <Check
        label={t('certificates.landscape')}
        checked={design.isLandscape}
        onchange={(isOn) => (design.isLandscape = isOn)}
      />
      <Field label={t('settings.badges.tryName')}><input dir="auto" bind:value={name} /></Field>
      <div class="row wrap">
        <PictureButton use="logo" bind:value={design.logo} />
        <PictureButton use="background" bind:value={design.background} />
      </div>
    </div>
    <PaperPreview size={certificateSizeOf(design)} content={[design, texts]}>
      <Certificate {texts} {design} />
    </PaperPreview>
  </div>
  <CertificateLines bind:lines={design.lines} />
  <div class="rule row wrap">
    <Field label={t('certificates.earnedBy')}>
      <select bind:value={design.earnedBy.measure}>
        {#each measures as measure (measure)}<option value={measure}>
            {t(`certificates.measure.${measure}`)}
          </option>{/each}
      </select>
    </Field>
    {#if design.earnedBy.measure !== 'arrived'}
      <Field label={t('certificates.atLeast')}>
        <input
          name="atLeast"
          type="number"
          required
          min="0"
          max="10000"
          step="0.01"
          bind:value={design.earnedBy.atLeast}
        />
      </Field>
    {/if}
  </div>
  {#if countsHours && countsNights}<Notice tone="warn">
      {t('certificates.countsNights')}
    </Notice>{/if}
  {#snippet actions()}
    <button class="primary">{t('common.save')}</button>
    <button class="off quiet" value="off">{t('certificates.turnOff')}</button>
  {/snippet}
</Form>

<style>
  .designer {
    display: grid;
    grid-template-columns: 18rem minmax(0, 1fr);
    gap: 1.5rem;
    min-height: 21rem;
  }
  .pair {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 0.75rem;
  }
  .rule {
    align-items: flex-end;
  }
  /* After "Save" in the form, so that Enter saves. */
  .off {
    order: -1;
    margin-inline-end: auto;
  }
</style>

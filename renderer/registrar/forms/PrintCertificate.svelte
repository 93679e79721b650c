<script lang="ts" module>
  /** The printer that was last chosen, which is seldom the one for badges. */
  let printer = $state<string | null>(null);
</script>

<script lang="ts">
  import type { Attendee } from '#shared/attendees/attendee';
  import { totalsUnder } from '#shared/counts/totals';
  import { earnsCertificate } from '#shared/documents/certificate';
  import { call } from '../../ui/bridge';
  import { useFoyer } from '../../ui/context';
  import Field from '../../ui/Field.svelte';
  import Form from '../../ui/Form.svelte';
  import { t } from '../../ui/messages';
  import Notice from '../../ui/Notice.svelte';
  import { savedFileMessage } from '../../ui/savedFileMessage';
  import { useRegistrar } from '../registrarState.svelte';

  const { attendee }: { attendee: Attendee } = $props();
  const { live, toasts } = useFoyer();
  const registrar = useRegistrar();
  const totals = $derived(totalsUnder(live.settings, live.now)(attendee.checkIns));
  const isEarned = $derived(earnsCertificate(totals, live.settings.certificate));

  async function hand(choice: string): Promise<void> {
    const { id } = attendee;
    if (choice === 'save') {
      const what = { kind: 'certificate' } as const;
      void toasts.attempt(
        call('documents.saveTogether', { what, people: [id], order: null }),
        savedFileMessage,
      );
    } else {
      // The queue does not wait for the printer.
      void toasts.attempt(call('print.certificate', { id, printer }), () =>
        t('certificates.printed'),
      );
    }
    await registrar.closeDialog();
  }
</script>

<Form onsubmit={hand}>
  <div>
    <h3><bdi>{attendee.name}</bdi></h3>
    <p class="soft">
      {t('certificates.standing', {
        days: totals.days.length,
        hours: Math.floor(totals.minutes / 6) / 10,
        credits: totals.credits,
      })}
    </p>
  </div>
  {#if isEarned}
    <Field label={t('settings.station.printer')}>
      <select bind:value={printer}>
        <option value={null}>{t('certificates.defaultPrinter')}</option>
        {#await call('print.printers').catch(() => []) then printers}
          {#each printers as { name, displayName } (name)}<option value={name}>
              {displayName}
            </option>{/each}
        {/await}
      </select>
    </Field>
  {:else}
    <Notice tone="warn">{t('certificates.notEarned')}</Notice>
  {/if}
  {#snippet actions()}
    {#if isEarned}
      <button class="primary">{t('certificates.print')}</button>
      {#if live.isStaff}<button value="save">{t('documents.saveTogether')}</button>{/if}
    {/if}
  {/snippet}
</Form>

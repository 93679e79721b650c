<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import type { Attendee } from '#shared/attendees/attendee';
  import { wristbandsOf } from '#shared/attendees/deskCodes';
  import { call } from '../../ui/bridge';
  import { useFoyer } from '../../ui/context';
  import Field from '../../ui/Field.svelte';
  import { takeFocus } from '../../ui/focus';
  import Form from '../../ui/Form.svelte';
  import { t } from '../../ui/messages';
  import Notice from '../../ui/Notice.svelte';
  import { useRegistrar } from '../registrarState.svelte';
  import { sayWristbandGiven } from './sayWristbandGiven';

  const { attendee }: { attendee: Attendee } = $props();
  const foyer = useFoyer();
  const registrar = useRegistrar();
  const person = untrack(() => attendee);
  const worn = wristbandsOf(person);
  let input: HTMLInputElement;
  let typed = $state('');
  /** The readings of a scan, while the form submits it. */
  let scanned: string[] | undefined;

  function onScan(readings: string[]): void {
    scanned = readings;
    input.form?.requestSubmit();
    scanned = undefined;
  }
  onMount(() => foyer.scanner.listen({ onScan }));

  async function give(): Promise<void> {
    const code = await call('desk.giveWristband', { id: person.id, readings: scanned ?? [typed] });
    sayWristbandGiven(person, code, foyer);
    await registrar.closeDialog();
  }

  async function takeBack(): Promise<void> {
    for (const code of worn) await call('desk.takeBackWristband', { id: person.id, code });
    await registrar.closeDialog();
  }
</script>

<Form onsubmit={give}>
  <Field
    label={t('wristbands.scanFor', { name: person.name ?? t('common.noName') })}
    hint={t('wristbands.scanHint')}
  >
    <input
      name="code"
      maxlength="500"
      spellcheck="false"
      placeholder={foyer.live.settings.wristbands.prefix}
      bind:value={typed}
      bind:this={input}
      {@attach takeFocus}
    />
  </Field>
  {#if worn.length > 0}<Notice tone="warn">{t('wristbands.replaces', { codes: worn })}</Notice>{/if}
  {#snippet actions()}
    {#if worn.length > 0}
      <button type="button" class="quiet danger" onclick={() => foyer.toasts.attempt(takeBack())}>
        {t('wristbands.takeBack')}
      </button>
    {/if}
    <span class="grow"></span>
    <button class="primary" disabled={!typed.trim()}>{t('wristbands.give')}</button>
  {/snippet}
</Form>

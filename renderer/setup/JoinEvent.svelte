<script lang="ts">
  import CameraIcon from '@lucide/svelte/icons/camera';
  import { onMount } from 'svelte';
  import { withoutAimPrefix } from '#shared/scanning/codeCandidates';
  import { parseJoinCode } from '#shared/protocol/joining';
  import Camera from '../scanning/Camera.svelte';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import { takeFocus } from '../ui/focus';
  import Form from '../ui/Form.svelte';
  import { t } from '../ui/messages';
  import NearbyEvents from './NearbyEvents.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const { scanner } = useFoyer();
  const request = $state({ code: '', name: '' });
  let usesCamera = $state(false);
  let nameField = $state<HTMLInputElement>();

  function isJoinCode(reading: string): boolean {
    try {
      return Boolean(parseJoinCode(reading));
    } catch {
      return false;
    }
  }

  /** A scanner that is set to another keyboard layout gives several readings. */
  function onScan(scanned: string[]): void {
    const readings = scanned.map(withoutAimPrefix);
    request.code = readings.find(isJoinCode) ?? readings[0] ?? '';
    usesCamera = false;
    nameField?.focus();
  }
  onMount(() => scanner.listen({ onScan }));
</script>

<Dialog title={t('setup.join')} {onclose}>
  <Form onsubmit={() => call('event.join', request)}>
    {#if usesCamera}<Camera --camera-height="12rem" />{:else}<NearbyEvents />{/if}
    <Field label={t('setup.code')} hint={t('setup.codeHint')}>
      <input
        name="code"
        required
        spellcheck="false"
        placeholder={t('setup.codeExample')}
        bind:value={request.code}
        {@attach takeFocus}
      />
    </Field>
    <Field label={t('setup.stationName')} hint={t('setup.stationNameHint')}>
      <input
        name="name"
        required
        maxlength="60"
        placeholder={t('setup.stationExample')}
        bind:value={request.name}
        bind:this={nameField}
      />
    </Field>
    {#snippet actions()}
      <button type="button" aria-pressed={usesCamera} onclick={() => (usesCamera = !usesCamera)}>
        <CameraIcon />{t('setup.useCamera')}
      </button>
      <button class="primary">{t('setup.joinNow')}</button>
    {/snippet}
  </Form>
</Dialog>

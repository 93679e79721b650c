<script lang="ts">
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import Dialog from '../ui/Dialog.svelte';
  import Form from '../ui/Form.svelte';
  import Notice from '../ui/Notice.svelte';
  import { common } from '../ui/text';
  import Panel from './Panel.svelte';
  import { text as all } from './text';

  const text = all.station;
  const { live, toasts } = useFoyer();
  const isDemo = $derived(Boolean(live.session?.demoNetwork));
  const refused = $derived(
    live.get('attention')?.refusals.flatMap(({ types }) => types).length ?? 0,
  );
  const unsent = $derived((live.get('connection')?.waiting ?? 0) + refused);
  let isErasing = $state(false);
</script>

<Panel title={text.thisComputer} hint={live.session?.folder}>
  <div class="row wrap">
    <button onclick={() => toasts.attempt(call('event.close'))}>
      {isDemo ? text.leaveDemo : text.close}
    </button>
    {#if isDemo}
      <button onclick={() => toasts.attempt(call('demo.reset'))}>{text.resetDemo}</button>
    {:else}
      <button class="danger" onclick={() => (isErasing = true)}>{text.erase}</button>
    {/if}
  </div>
</Panel>

{#if isErasing}
  <Dialog title={text.erase} onclose={() => (isErasing = false)}>
    <Form onsubmit={() => call('event.erase', { unsent })}>
      <p>{live.session?.hosting ? text.eraseHost : text.eraseCopy}</p>
      {#if unsent > 0}<Notice tone="bad">{text.eraseUnsent(unsent)}</Notice>{/if}
      {#snippet actions()}
        {#if unsent > 0}<button
            type="button"
            onclick={() => toasts.attempt(call('export.unsent'), common.savedFile)}
          >
            {text.exportUnsent}
          </button>{/if}
        <button type="button" onclick={() => (isErasing = false)}>{common.cancel}</button>
        <button class="danger">{text.eraseNow}</button>
      {/snippet}
    </Form>
  </Dialog>
{/if}

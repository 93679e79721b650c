<script lang="ts">
  import { untrack } from 'svelte';
  import Field from '../ui/Field.svelte';
  import { takeFocus } from '../ui/focus';
  import Form from '../ui/Form.svelte';
  import { t } from '../ui/messages';

  const { name, onsubmit }: { name: string; onsubmit: (name: string) => unknown } = $props();
  let typed = $state(untrack(() => name));
</script>

<div>
  <Form onsubmit={() => onsubmit(typed)}>
    <Field label={t('selfService.badgeName')}>
      <input
        required
        pattern=".*\S.*"
        maxlength="120"
        dir="auto"
        bind:value={typed}
        {@attach takeFocus}
      />
    </Field>
    {#snippet actions()}<button class="primary grow">
        {t('selfService.printBadge')}
      </button>{/snippet}
  </Form>
</div>

<style>
  div {
    font-size: 1.625rem;
  }
  input,
  button {
    height: 4rem;
  }
</style>

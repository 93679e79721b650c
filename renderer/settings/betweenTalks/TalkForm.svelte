<script lang="ts">
  import { untrack } from 'svelte';
  import type { Talk } from '#shared/settings/programme';
  import Dialog from '../../ui/Dialog.svelte';
  import Field from '../../ui/Field.svelte';
  import { takeFocus } from '../../ui/focus';
  import Form from '../../ui/Form.svelte';
  import { t } from '../../ui/messages';
  import WallTimeInput from '../../ui/WallTimeInput.svelte';

  interface Props {
    /** Null for a new talk. */
    talk: Talk | null;
    /** Null removes the talk. */
    onsave(talk: Talk | null): Promise<void>;
    onclose(): void;
  }
  const { talk, onsave, onclose }: Props = $props();
  const original = untrack(() => talk);
  const draft = $state({
    title: original?.title ?? null,
    room: original?.room ?? null,
    startsAt: original?.startsAt ?? null,
    endsAt: original?.endsAt ?? null,
  });

  async function save(): Promise<void> {
    const { startsAt, endsAt } = draft;
    if (!startsAt || (endsAt && endsAt <= startsAt))
      throw new Error(t('settings.programme.backwards'));
    await onsave({ ...original, ...draft, startsAt });
  }
</script>

<Dialog
  title={t(talk ? 'settings.programme.edit' : 'settings.programme.add')}
  guardsInput
  {onclose}
>
  <Form onsubmit={save}>
    <Field label={t('settings.programme.talk')}>
      <input maxlength="500" dir="auto" bind:value={draft.title} {@attach takeFocus} />
    </Field>
    <div class="columns">
      <Field label={t('settings.programme.startsAt')}>
        <WallTimeInput required bind:value={draft.startsAt} />
      </Field>
      <Field label={t('settings.programme.endsAt')}>
        <WallTimeInput bind:value={draft.endsAt} />
      </Field>
    </div>
    <Field label={t('settings.programme.room')}>
      <input maxlength="500" dir="auto" bind:value={draft.room} />
    </Field>
    {#snippet actions()}
      {#if talk}<button type="button" class="quiet danger" onclick={() => onsave(null)}>
          {t('common.remove')}
        </button>{/if}
      <button class="primary">{t('common.save')}</button>
    {/snippet}
  </Form>
</Dialog>

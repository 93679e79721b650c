<!-- Picks the earlier event, or the file, whose set-up a new event takes. -->
<script lang="ts">
  import type { SetUp } from '#shared/settings/setUp';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import Field from '../ui/Field.svelte';
  import { formatDay } from '../ui/formats';
  import { t } from '../ui/messages';
  import { shownName } from '../ui/shownName';

  /** Gets the set-up while it is still being read, so that the form can wait for it. */
  const { onchange }: { onchange(setUp: Promise<SetUp | undefined>): void } = $props();
  const { live, toasts } = useFoyer();
  const fromFile = 'file';
  let chosen = $state('');
  let copiedName = $state<string>();

  async function read(source: string): Promise<SetUp | undefined> {
    [chosen, copiedName] = [source, undefined];
    if (!source) return undefined;
    const folder = source === fromFile ? null : source;
    const setUp = await toasts.attempt(call('event.readSetUp', { folder }));
    if (chosen !== source) return undefined;
    if (!setUp) chosen = '';
    copiedName = setUp?.event.name;
    return setUp ?? undefined;
  }
</script>

<Field
  label={t('setup.copy')}
  hint={copiedName && t('setup.copyHint', { name: shownName(copiedName) })}
>
  <select bind:value={() => chosen, (source) => onchange(read(source))}>
    <option value="">{t('common.none')}</option>
    {#each live.get('app')?.events ?? [] as { folder, name, firstDay } (folder)}
      <option value={folder}>
        {[shownName(name), firstDay && formatDay(firstDay)].filter(Boolean).join(' · ')}
      </option>
    {/each}
    <option value={fromFile}>{t('setup.copyFile')}</option>
  </select>
</Field>

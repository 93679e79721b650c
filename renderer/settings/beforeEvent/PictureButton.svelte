<script lang="ts">
  import { useFoyer } from '../../ui/context';
  import { t } from '../../ui/messages';
  import { readPicture } from './readPicture';

  let {
    use,
    value = $bindable(),
  }: { use: 'logo' | 'background'; value: string | null | undefined } = $props();
  const { toasts } = useFoyer();
  let picker = $state<HTMLInputElement>();

  async function onPicked({
    currentTarget: input,
  }: {
    currentTarget: HTMLInputElement;
  }): Promise<void> {
    const [file] = input.files ?? [];
    if (file)
      await readPicture(file, use).then(
        (picture) => (value = picture),
        () => toasts.fail(t('settings.badges.notAnImage')),
      );
    input.value = '';
  }
</script>

<button type="button" onclick={() => (value ? (value = null) : picker?.click())}>
  {t(value ? `settings.badges.remove.${use}` : `settings.badges.add.${use}`)}
</button>
<input type="file" name={use} accept="image/*" hidden bind:this={picker} onchange={onPicked} />

<script lang="ts">
  import { untrack } from 'svelte';
  import { valueKey } from '#shared/attendees/fieldValues';
  import { call } from '../../ui/bridge';
  import Check from '../../ui/Check.svelte';
  import { t } from '../../ui/messages';

  let { addOns = $bindable() }: { addOns: string[] } = $props();
  const own = untrack(() => [...addOns]);
  /** More would crowd the form. A rarer one can be typed. */
  const maxOffered = 12;
  let inUse = $state.raw<string[]>([]);
  call('fields.values', { field: 'addOns' }).then(
    ({ values }) => (inUse = values.map(({ value }) => value)),
    () => undefined,
  );
  const others = $derived(inUse.filter((each) => !own.map(valueKey).includes(valueKey(each))));
  let ticked = $state.raw(own);
  let typed = $state('');
  const id = $props.id();

  function update(): void {
    addOns = typed.trim() ? [...ticked, typed.trim()] : ticked;
  }

  function type(text: string): void {
    typed = text;
    update();
  }

  /** Someone may have two of a kind, and has both again when the tick is put back. */
  function set(addOn: string, isOn: boolean): void {
    const added = own.includes(addOn) ? own.filter((each) => each === addOn) : [addOn];
    ticked = isOn ? [...ticked, ...added] : ticked.filter((each) => each !== addOn);
    update();
  }
</script>

<fieldset>
  <legend>{t('field.addOns')}</legend>
  <div class="row wrap">
    {#each new Set([...own, ...others.slice(0, maxOffered)]) as addOn (addOn)}
      <Check label={addOn} checked={ticked.includes(addOn)} onchange={(isOn) => set(addOn, isOn)} />
    {/each}
    <input
      dir="auto"
      list={id}
      aria-label={t('registrar.edit.anotherAddOn')}
      placeholder={t('registrar.edit.anotherAddOn')}
      bind:value={() => typed, type}
    />
    <datalist {id}>
      {#each others.slice(maxOffered) as addOn (addOn)}<option value={addOn}></option>{/each}
    </datalist>
  </div>
</fieldset>

<style>
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    padding: 0;
    font-size: 0.875em;
    font-weight: 570;
  }
  div {
    gap: 0 1.25rem;
  }
  input {
    flex: 1 0 10rem;
    width: auto;
  }
</style>

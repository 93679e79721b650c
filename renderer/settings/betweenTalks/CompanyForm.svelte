<script lang="ts">
  import { untrack } from 'svelte';
  import { companySchema, type Company, type CompanyKind } from '#shared/rides/transportCompany';
  import { call } from '../../ui/bridge';
  import Field from '../../ui/Field.svelte';
  import { takeFocus } from '../../ui/focus';
  import Form from '../../ui/Form.svelte';
  import { format, t } from '../../ui/messages';

  interface Props {
    original: Company;
    kinds: CompanyKind[];
    lacksSecret: boolean;
    onsaved(): void;
  }
  const { original, kinds, lacksSecret, onsaved }: Props = $props();
  const company = $state(untrack(() => structuredClone(original)));
  const fields = $derived(kinds.find(({ kind }) => kind === company.kind)?.fields ?? []);

  /**
   * Saves only the chosen kind's fields, so that a secret typed for another kind is not stored as
   * plain text.
   */
  async function save(): Promise<void> {
    const config = Object.fromEntries(fields.map(({ name }) => [name, company.config[name] ?? '']));
    await call('transport.save', { ...company, config });
    onsaved();
  }
</script>

<Form onsubmit={save}>
  <div class="fields">
    <Field label={t('settings.rides.name')}>
      <input name="name" required maxlength="100" bind:value={company.name} {@attach takeFocus} />
    </Field>
    <Field label={t('settings.rides.vehicle')}>
      <select bind:value={company.vehicle}>
        {#each companySchema.shape.vehicle.options as vehicle (vehicle)}<option value={vehicle}>
            {t(`rides.vehicle.${vehicle}`)}
          </option>{/each}
      </select>
    </Field>
    <Field label={t('settings.rides.rate')}><input name="rate" bind:value={company.rate} /></Field>
    <Field label={t('settings.rides.phone')}>
      <input name="phone" bind:value={company.phone} />
    </Field>
    <Field label={t('settings.rides.destination')}>
      <input name="destination" required bind:value={company.destination} />
    </Field>
    <Field label={t('settings.rides.kind')}>
      <select bind:value={company.kind}>
        {#each kinds as { kind, label, labelMessage } (kind)}<option value={kind}>
            {format(labelMessage, label)}
          </option>{/each}
      </select>
    </Field>
    {#each fields as { name, label, labelMessage, hint, hintMessage, type, options, optionMessages } (company.kind + name)}
      <div class:whole={type === 'lines'}>
        <Field label={format(labelMessage, label)} hint={format(hintMessage, hint)}>
          {#if options}
            <select bind:value={company.config[name]}>
              {#each options as option, at (option)}<option value={option}>
                  {format(optionMessages?.[at], option)}
                </option>{/each}
            </select>
          {:else if type === 'lines'}
            <textarea {name} rows="3" bind:value={company.config[name]}></textarea>
          {:else if type === 'secret'}
            <input
              {name}
              type="password"
              placeholder={name in original.config && !lacksSecret
                ? t('settings.rides.secretKept')
                : ''}
              bind:value={company.config[name]}
            />
          {:else}
            <input {name} bind:value={company.config[name]} />
          {/if}
        </Field>
      </div>
    {/each}
  </div>
</Form>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 0.75rem 1rem;
  }
  .whole {
    grid-column: span 2;
  }
</style>

<script lang="ts">
  import { useFoyer } from '../ui/context';
  import { t } from '../ui/messages';

  let { companyId = $bindable() }: { companyId: string } = $props();
  const { live } = useFoyer();
</script>

<fieldset>
  <legend class="unseen">{t('rides.company')}</legend>
  {#each live.settings.transportCompanies as company (company.id)}
    <label class="row">
      <input
        type="radio"
        name="companyId"
        required
        data-invalid={t('problem.ride.noCompany')}
        value={company.id}
        bind:group={companyId}
      />
      <span class="grow">
        <strong>{company.name}</strong><small class="soft">
          {t(`rides.vehicle.${company.vehicle}`)} · {company.destination}
        </small>
      </span>
      <strong class="figures">{company.rate}</strong>
    </label>
  {/each}
</fieldset>

<style>
  fieldset {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 21rem), 1fr));
    align-content: start;
    gap: 0.375rem;
  }

  label {
    min-height: var(--target);
    padding: 0.125rem 0.75rem;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    cursor: pointer;
  }

  @media (height > 760px) {
    label {
      padding-block: 0.375rem;
    }
  }

  label:has(:checked) {
    background: var(--accent-wash);
    border-color: var(--accent);
  }

  strong {
    font-weight: 600;
  }

  small {
    display: block;
  }
</style>

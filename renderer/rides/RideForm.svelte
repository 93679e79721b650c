<script lang="ts">
  import { message } from '#shared/messages/message';
  import { FoyerError } from '#shared/protocol/problem';
  import { hour, instantOf } from '#shared/time/clock';
  import { instantOfWallTime, wallTimeOf } from '#shared/time/eventTime';
  import { call } from '../ui/bridge';
  import { useFoyer } from '../ui/context';
  import Field from '../ui/Field.svelte';
  import Form from '../ui/Form.svelte';
  import { t } from '../ui/messages';

  const { onbooked }: { onbooked: () => void } = $props();
  const { live } = useFoyer();
  const { timeZone } = $derived(live.settings.event);
  /** One id for the life of the form, so that submitting twice books one ride. */
  const id = crypto.randomUUID();
  const suggested = wallTimeOf(
    instantOf(Math.ceil(Date.parse(live.now) / hour + 1) * hour),
    live.settings.event.timeZone,
  );
  const ride = $state({
    companyId: '',
    passengerName: '',
    day: suggested.slice(0, 10),
    time: suggested.slice(11, 16),
  });

  async function book(): Promise<void> {
    const { day, time, ...request } = ride;
    const departureTime = instantOfWallTime(`${day}T${time}`, timeZone);
    if (!departureTime)
      throw new FoyerError('invalid', message('rides.noSuchTime'), { field: 'departureTime' });
    await call('rides.book', { ...request, id, departureTime });
    onbooked();
  }
</script>

<Form onsubmit={book}>
  <fieldset>
    <legend class="unseen">{t('rides.company')}</legend>
    {#each live.settings.transportCompanies as company (company.id)}
      <label class="row">
        <input
          type="radio"
          name="companyId"
          required
          value={company.id}
          bind:group={ride.companyId}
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
  <div class="details">
    <Field label={t('rides.passenger')}>
      <input
        name="passengerName"
        dir="auto"
        required
        maxlength="120"
        bind:value={ride.passengerName}
      />
    </Field>
    <Field label={t('rides.day')}><input type="date" required bind:value={ride.day} /></Field>
    <Field label={t('rides.time')}>
      <input name="departureTime" type="time" required bind:value={ride.time} />
    </Field>
  </div>
  {#snippet actions()}<button class="primary grow">{t('rides.book')}</button>{/snippet}
</Form>

<style>
  fieldset {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 21rem), 1fr));
    gap: 0.375rem;
  }
  label {
    padding: 0.375rem 0.75rem;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    cursor: pointer;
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
  .details {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 9.5em 8em;
    gap: 0.5rem;
  }
</style>

<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { Company } from '#shared/rides/transportCompany';
  import { call } from '../../ui/bridge';
  import { useFoyer } from '../../ui/context';
  import Dialog from '../../ui/Dialog.svelte';
  import { errorText, format, t } from '../../ui/messages';
  import Notice from '../../ui/Notice.svelte';
  import TwoTapButton from '../../ui/TwoTapButton.svelte';
  import CompanyForm from './CompanyForm.svelte';
  import Panel from '../Panel.svelte';

  const { toasts } = useFoyer();
  let setup = $state.raw(call('transport.setup'));
  let editing = $state.raw<Company | null>(null);
  let testingId = $state<string | null>(null);

  function reload(): void {
    editing = null;
    setup = call('transport.setup');
  }

  function blank(kind = ''): Company {
    return {
      id: crypto.randomUUID(),
      name: '',
      vehicle: 'cab',
      rate: null,
      phone: null,
      destination: t('settings.rides.defaultDestination'),
      kind,
      config: {},
    };
  }

  async function test(id: string): Promise<void> {
    testingId = id;
    await toasts.attempt(call('transport.test', id), ({ confirmation }) =>
      confirmation
        ? t('settings.rides.testConfirmed', { confirmation })
        : t('settings.rides.testRequested'),
    );
    testingId = null;
  }
</script>

<Panel title={t('settings.rides.companies')} hint={t('settings.rides.hint')}>
  {#await setup then { kinds, companies, lackingSecrets }}
    <ul class="divided">
      {#each companies as company (company.id)}
        {@const companyKind = kinds.find(({ kind }) => kind === company.kind)}
        <li class="row tight">
          <div class="grow">
            <h3 class="clip">{company.name}</h3>
            <p class="soft small">
              {[
                t(`rides.vehicle.${company.vehicle}`),
                company.rate,
                format(companyKind?.labelMessage, companyKind?.label),
              ]
                .filter(Boolean)
                .join(' · ')}
            </p>
          </div>
          {#if lackingSecrets.includes(company.id)}
            <span class="tag warn">{t('settings.rides.lacksSecret')}</span>
          {/if}
          <TwoTapButton
            label={t('common.remove')}
            sure={t('settings.rides.reallyRemove')}
            onconfirm={() => toasts.attempt(call('transport.remove', company.id)).then(reload)}
          />
          <button disabled={testingId === company.id} onclick={() => test(company.id)}>
            {t('settings.rides.test')}
          </button>
          <button onclick={() => (editing = company)}>{t('common.edit')}</button>
        </li>
      {/each}
    </ul>
    <div class="row">
      <p class="grow soft small">{companies.length > 0 ? t('settings.rides.testHint') : ''}</p>
      <button class="primary" onclick={() => (editing = blank(kinds[0]?.kind))}>
        <Plus />{t('settings.rides.add')}
      </button>
    </div>
    {#if editing}
      <Dialog title={t('settings.rides.company')} wide guardsInput onclose={() => (editing = null)}>
        <CompanyForm
          original={editing}
          {kinds}
          lacksSecret={lackingSecrets.includes(editing.id)}
          onsaved={reload}
        />
      </Dialog>
    {/if}
  {:catch error}
    <Notice tone="warn">{errorText(error)}</Notice>
    <div><button onclick={reload}>{t('common.tryAgain')}</button></div>
  {/await}
</Panel>

<!-- What can be done with the ticked people, or with all whom the filters show. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import Certificates from '../../documents/Certificates.svelte';
  import Tickets from '../../documents/Tickets.svelte';
  import Mailing from '../../mail/Mailing.svelte';
  import { call } from '../../ui/bridge';
  import ExportPeople from '../../people/ExportPeople.svelte';
  import PrintAhead from '../../people/PrintAhead.svelte';
  import { useFoyer } from '../../ui/context';
  import { t } from '../../ui/messages';
  import Segmented from '../../ui/Segmented.svelte';
  import { hasText } from '../desk/desk';
  import { useRegistrar } from '../registrarState.svelte';
  import ChangeMany from './ChangeMany.svelte';

  const { isOfFilter }: { isOfFilter: boolean } = $props();
  const { live } = useFoyer();
  const registrar = useRegistrar();
  const counts = $derived({
    ticked: registrar.ticked.length,
    shown: registrar.list.page?.total ?? 0,
  });
  // A search also lists guesses at typos, which nobody means to change.
  const choices = $derived(
    (['ticked', 'shown'] as const).filter((each) =>
      each === 'ticked' ? counts.ticked > 0 : !hasText(registrar.search),
    ),
  );
  let who = $state<'ticked' | 'shown'>(untrack(() => (isOfFilter ? 'shown' : 'ticked')));
  const people = $derived(who === 'ticked' ? registrar.ticked : registrar.listFilter);
  const describe = (choice: typeof who): string =>
    t(`registrar.several.${choice}`, { count: counts[choice] });

  let hasMailServer = $state(false);
  onMount(async () => {
    if (live.isOrganiser) hasMailServer = Boolean(await call('mail.server').catch(() => null));
  });

  const labels = {
    change: () => t('registrar.several.change'),
    export: () => t('settings.attendees.export'),
    print: () => t('settings.badges.pdf'),
    tickets: () => t('settings.page.tickets'),
    certificates: () => t('settings.page.certificates'),
    mail: () => t('settings.page.mail'),
  };
  const isOffered = $derived({
    change: true,
    export: live.isOrganiser,
    print: true,
    tickets: live.isOrganiser && live.hubStores('tickets'),
    certificates: live.settings.certificate.inUse,
    mail: hasMailServer,
  });
  const actions = $derived(
    (Object.keys(labels) as (keyof typeof labels)[]).filter((each) => isOffered[each]),
  );
  let action = $state<keyof typeof labels>('change');
</script>

{#if choices.length > 1}
  <div class="row wrap">
    {#each choices as choice (choice)}
      <label class="row tight">
        <input type="radio" value={choice} bind:group={who} />{describe(choice)}
      </label>
    {/each}
  </div>
{:else}
  <p class="soft">{describe(who)}</p>
{/if}
<div class="row">
  <Segmented
    label={t('registrar.several.title')}
    options={actions.map((value) => ({ value, label: labels[value]() }))}
    value={action}
    onchange={(chosen) => (action = chosen)}
  />
</div>
{#if action === 'change'}
  <ChangeMany {people} count={counts[who]} />
{:else if action === 'export'}
  <ExportPeople {people} />
{:else if action === 'tickets'}
  <Tickets {people} />
{:else if action === 'certificates'}
  <Certificates {people} />
{:else if action === 'mail'}
  <Mailing {people} />
{:else}
  <PrintAhead {people} />
{/if}

<style>
  label {
    min-height: var(--target);
    margin-inline-end: 0.75rem;
    cursor: pointer;
  }
</style>

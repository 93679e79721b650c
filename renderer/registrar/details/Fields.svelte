<script lang="ts">
  import { replacedCodesOf, type Attendee, type AttendeeDetails } from '#shared/attendees/attendee';
  import { wristbandsOf } from '#shared/attendees/deskCodes';
  import { groupNamesOf } from '#shared/attendees/groups';
  import { limitsOf } from '#shared/checkIn/validity';
  import { useFoyer } from '../../ui/context';
  import { formatItems } from '../../ui/formats';
  import { t } from '../../ui/messages';
  import { describeValidity } from '../../verdict/verdictReason';
  import { rowsOf } from '../fieldTable';

  const { attendee }: { attendee: Attendee } = $props();
  const { live } = useFoyer();
  // Exhaustive, so that a new attendee field does not compile until it has a place here.
  const rows = rowsOf({
    name: 'heading',
    status: 'heading',
    alert: 'line',
    nameReading: 'line',
    preferredName: 'line',
    email: 'line',
    company: 'line',
    ticketType: 'line',
    ...({ validFrom: 'limits', validUntil: 'limits' } as const),
    addOns: 'line',
    ticketCode: 'line',
    orderNumber: 'line',
    buyer: 'line',
    buyerEmail: 'line',
    extras: 'entries',
    externalId: 'omitted',
    ...({ firstName: 'omitted', lastName: 'omitted' } as const),
  } satisfies Record<keyof AttendeeDetails, 'heading' | 'line' | 'entries' | 'limits' | 'omitted'>);

  function detailsOf(person: Attendee): (string | null)[][] {
    const known = rows.flatMap((row) =>
      row.kind === 'line' ? [[t(`field.${row.field}`), [person[row.field]].flat().join('\n')]] : [],
    );
    const extras = rows.flatMap((row) =>
      row.kind === 'entries' ? Object.entries(person[row.field]) : [],
    );
    const limits = limitsOf(person, live.doorRules).map((limit) =>
      describeValidity(limit, (at) => live.format.dateAndTime(at)),
    );
    const wristbands = wristbandsOf(person);
    const otherCodes = person.otherCodes.filter(
      (code) => code !== person.ticketCode && !wristbands.includes(code),
    );
    const replacedCodes = replacedCodesOf(person).filter(
      (code) => code !== person.id && !person.mergedFrom.includes(code),
    );
    return [
      [t('wristbands.one'), formatItems(wristbands)],
      [t('registrar.details.validity'), limits.join('\n')],
      ...known,
      ...extras,
      [
        t('field.groups'),
        live.fields.includes('groups')
          ? formatItems(groupNamesOf(person, live.settings.groups))
          : null,
      ],
      [t('registrar.details.otherCodes'), formatItems(otherCodes)],
      [t('registrar.details.replacedCodes'), formatItems(replacedCodes)],
    ].filter(([, value]) => value);
  }
</script>

<dl class="small">
  {#each detailsOf(attendee) as [label, value], at (at)}
    <dt class="soft">{label}</dt>
    <dd class="selectable"><bdi>{value}</bdi></dd>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: fit-content(40%) minmax(0, 1fr);
    gap: 0.2rem 1rem;
  }
  dt {
    overflow-wrap: anywhere;
  }
  dd {
    white-space: pre-line;
  }
</style>

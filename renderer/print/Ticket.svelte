<script lang="ts">
  import type { BadgeDesign, Millimetres } from '#shared/badges/badgeDesign';
  import { formatDays } from '#shared/documents/textFields';
  import type { TicketContent } from '#shared/documents/ticket';
  import { daysOfEvent, type EventDetails } from '#shared/settings/eventDetails';
  import { Formats } from '../ui/formats';
  import { pageLanguage } from '../ui/language.svelte';
  import { t } from '../ui/messages';
  import QrCode from '../ui/QrCode.svelte';
  import { shownName } from '../ui/shownName';
  import { textColourOn } from '../ui/textColourOn';
  import { describeValidity } from '../verdict/verdictReason';

  interface Props {
    ticket: TicketContent;
    /** A ticket has the badge's colour and logo. */
    design: BadgeDesign;
    event: EventDetails;
    size: Millimetres;
  }
  const { ticket, design, event, size }: Props = $props();
  const formats = $derived(new Formats(event.timeZone));
  const whenAndWhere = $derived([
    formatDays(daysOfEvent(event), pageLanguage.shown.locale),
    event.venue,
  ]);
  const terms = $derived([
    ticket.ticketType,
    ...ticket.valid.map((limit) => describeValidity(limit, (at) => formats.dateAndTime(at))),
    ticket.addOns.join(' · '),
  ]);
</script>

<div class="paper" style:width="{size.width}mm" style:height="{size.height}mm">
  <article style:--colour={design.colour} style:--on-colour={textColourOn(design.colour)}>
    <header>
      {#if design.logo}<img src={design.logo} alt="" />{/if}
      <div class="box">
        <div data-fit>
          <h1 dir="auto">{shownName(event.name)}</h1>
          {#each whenAndWhere.filter(Boolean) as line, at (at)}<p dir="auto">{line}</p>{/each}
        </div>
      </div>
    </header>
    <div class="box holder">
      <div data-fit dir="auto"><h2>{ticket.name}</h2></div>
    </div>
    <div class="box company"><p data-fit dir="auto">{ticket.company}</p></div>
    <div class="box terms">
      <div data-fit>
        {#each terms.filter(Boolean) as line, at (at)}<p dir="auto">{line}</p>{/each}
      </div>
    </div>
    <footer>
      <div class="qr"><QrCode value={ticket.code} label={ticket.code} /></div>
      <div class="box code"><p data-fit dir="ltr">{ticket.code}</p></div>
      <small>{t('tickets.showAtDoor')}</small>
    </footer>
  </article>
</div>

<style>
  .paper {
    box-sizing: border-box;
    padding: 20mm 30mm;
    font-family: 'Inter Variable', system-ui, sans-serif;
    color: #16152b;
    text-align: center;
  }
  article {
    overflow: hidden;
    border: 0.3mm solid #b9b9c6;
    border-radius: 5mm;
  }
  header {
    display: flex;
    flex-direction: column;
    align-items: center;
    gap: 2mm;
    padding: 7mm 0;
    color: var(--on-colour);
    background: var(--colour);
  }
  img {
    max-width: 60mm;
    height: 14mm;
    object-fit: contain;
  }
  .box {
    display: flex;
    flex-direction: column;
    align-self: stretch;
    justify-content: center;
    height: 30mm;
    margin-inline: 10mm;
  }
  [data-fit] {
    flex: none;
    font-size: calc(13pt * var(--fit, 1));
  }
  h1,
  h2,
  p {
    margin: 0;
    line-height: 1.4;
    text-wrap: balance;
  }
  header,
  .terms {
    overflow-wrap: anywhere;
  }
  h1 {
    font-size: 1.9em;
  }
  h2 {
    font-size: 2.4em;
    line-height: 1.25;
  }
  .holder {
    justify-content: flex-end;
    height: 27mm;
    margin-top: 4mm;
  }
  .company {
    height: 9mm;
  }
  .terms {
    height: 20mm;
    margin-bottom: 4mm;
  }
  .terms p:first-child {
    font-weight: 650;
  }
  footer {
    display: flex;
    flex-direction: column;
    align-items: center;
    padding: 8mm 0;
    border-top: 0.3mm dashed #b9b9c6;
  }
  .qr {
    width: 62mm;
  }
  .code {
    height: 12mm;
    font-weight: 600;
    letter-spacing: 0.08em;
    overflow-wrap: anywhere;
  }
  small {
    font-size: 10pt;
    color: #55546a;
  }
</style>

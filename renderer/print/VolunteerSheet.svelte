<!-- A page for the desks, and one to cut in half for phones. It reuses the screens' messages, so that they match in every language. -->
<script lang="ts">
  import { shortcutsOf } from '../registrar/shortcutsOf';
  import { formatDayName } from '../ui/formats';
  import { t } from '../ui/messages';
  import { shownName } from '../ui/shownName';
  import PhoneGuide from './PhoneGuide.svelte';

  const { eventName }: { eventName: string } = $props();
  const stops = ['already-in', 'pending', 'cancelled', 'replaced', 'wrong-list'] as const;
  const aSunday = '2027-05-16';
  const wrongTimes = $derived([
    t('registrar.verdict.onlyOn', { day: formatDayName(aSunday) }),
    t('registrar.verdict.notToday'),
    t('registrar.verdict.notYetValid'),
    t('registrar.verdict.noLongerValid'),
  ]);
  const verdicts = $derived([
    [t('registrar.verdict.welcome'), t('volunteerSheet.welcome')],
    [t('registrar.verdict.welcomeBack'), t('volunteerSheet.welcomeBack')],
    [t('volunteerSheet.alertLook'), t('volunteerSheet.alert')],
    [t('volunteerSheet.fullLook'), t('volunteerSheet.full')],
    [t('registrar.verdict.handOut'), t('volunteerSheet.handOut')],
    [`${t('registrar.doubt.which')} ${t('registrar.doubt.sure')}`, t('volunteerSheet.doubt')],
    ...stops.map((stop) => [t(`registrar.verdict.${stop}`), t(`volunteerSheet.${stop}`)]),
    [wrongTimes.join(' · '), t('volunteerSheet.wrongTime')],
    [
      t('registrar.verdict.notBooked'),
      t('volunteerSheet.notBooked', { book: t('registrar.verdict.book') }),
    ],
    ...(['collected', 'unknown', 'notSaved'] as const).map((stop) => [
      t(`registrar.verdict.${stop}`),
      t(`volunteerSheet.${stop}`),
    ]),
    [
      t('registrar.verdict.not-inside'),
      t('volunteerSheet.not-inside', { direction: t('registrar.direction.in') }),
    ],
  ]);
</script>

<article>
  <section data-fit>
    <p><bdi>{shownName(eventName)}</bdi></p>
    <h1>{t('volunteerSheet.title')}</h1>
    <p class="lead">{t('volunteerSheet.lead')}</p>
    <table>
      <thead><tr><th>{t('volunteerSheet.says')}</th><th>{t('volunteerSheet.do')}</th></tr></thead>
      <tbody>
        {#each verdicts as [words, advice], at (at)}<tr>
            <th>{words}</th><td>{advice}</td>
          </tr>{/each}
      </tbody>
    </table>
    <h2>{t('registrar.shortcuts.title')}</h2>
    <dl>
      {#each shortcutsOf( ['new', 'undo', 'goOn', 'select', 'edit', 'print', 'lookUp', 'help'] ) as { keys, meaning } (keys)}
        <dt><bdi>{keys}</bdi></dt>
        <dd>{meaning}</dd>
      {/each}
    </dl>
    <h2>{t('volunteerSheet.trouble')}</h2>
    <ul>
      <li>{t('volunteerSheet.offline', { offline: t('app.state.offline') })}</li>
      <li>{t('volunteerSheet.standingIn')}</li>
      <li>{t('volunteerSheet.notPrinted')}</li>
      <li>{t('volunteerSheet.closed')}</li>
      <li>{t('volunteerSheet.attention', { attention: t('registrar.attention') })}</li>
    </ul>
  </section>
</article>
<article class="halves">
  <PhoneGuide {eventName} />
  <hr />
  <PhoneGuide {eventName} />
</article>

<style>
  /* Within the margins of both A4 and Letter. The text shrinks to fit. */
  article {
    width: 185mm;
    height: 252mm;
    margin-inline: auto;
    font-family: 'Inter Variable', system-ui, sans-serif;
  }
  .halves {
    display: grid;
    grid-template-rows: minmax(0, 1fr) auto minmax(0, 1fr);
    gap: 8mm;
    break-before: page;
  }
  hr {
    margin: 0;
    border: 0;
    border-top: 0.2mm dashed #666;
  }
  section {
    font-size: calc(10.5pt * var(--fit, 1));
    line-height: 1.3;
  }
  p,
  dl,
  dd,
  ul {
    margin: 0;
  }
  h1 {
    margin: 0.1em 0 0.4em;
    font-size: 1.9em;
  }
  h2 {
    margin: 1.1em 0 0.4em;
    font-size: 1.2em;
  }
  .lead {
    margin-bottom: 0.8em;
    padding: 0.6em 0.8em;
    font-size: 1.15em;
    font-weight: 600;
    border: 0.4mm solid #000;
    border-radius: 0.5em;
  }
  table {
    width: 100%;
    font-size: inherit;
    border-collapse: collapse;
  }
  th,
  td {
    padding: 0.3em 0;
    text-align: start;
    border-bottom: 0.1mm solid #999;
  }
  th {
    padding-inline-end: 1em;
  }
  thead th {
    font-size: 0.85em;
    font-weight: 400;
  }
  thead th:first-child {
    width: 30%;
  }
  dl {
    display: grid;
    grid-template-columns: auto 1fr auto 1fr;
    gap: 0.35em 0.8em;
  }
  dt {
    font-weight: 700;
  }
  ul {
    display: grid;
    gap: 0.3em;
    padding-inline-start: 1.2em;
  }
</style>

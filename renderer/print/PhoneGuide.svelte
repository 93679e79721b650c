<!-- Half a page for a volunteer who scans with a phone. -->
<script lang="ts">
  import { t } from '../ui/messages';
  import { shownName } from '../ui/shownName';

  const { eventName }: { eventName: string } = $props();
</script>

<div>
  <section data-fit>
    <p><bdi>{shownName(eventName)}</bdi></p>
    <h1>{t('volunteerSheet.phone.title')}</h1>
    <p class="lead">{t('volunteerSheet.phone.lead')}</p>
    <ul>
      <li>{t('volunteerSheet.phone.before', { direction: t('registrar.direction.in') })}</li>
      <li>{t('volunteerSheet.phone.green')}</li>
      <li>{t('volunteerSheet.phone.other')}</li>
      <li>{t('volunteerSheet.phone.mistake', { undo: t('common.undo') })}</li>
      <li>{t('volunteerSheet.phone.offline', { offline: t('app.state.offline') })}</li>
      <li>{t('volunteerSheet.phone.move', { move: t('phone.move') })}</li>
      <li>{t('volunteerSheet.phone.end', { leave: t('phone.leave') })}</li>
    </ul>
  </section>
</div>

<style>
  section {
    font-size: calc(11.5pt * var(--fit, 1));
    line-height: 1.3;
  }
  p,
  ul {
    margin: 0;
  }
  h1 {
    margin: 0.1em 0 0.4em;
    font-size: 1.7em;
  }
  .lead {
    margin-bottom: 0.8em;
    padding: 0.6em 0.8em;
    font-weight: 600;
    border: 0.4mm solid #000;
    border-radius: 0.5em;
  }
  ul {
    display: grid;
    gap: 0.5em;
    padding-inline-start: 1.2em;
  }
</style>

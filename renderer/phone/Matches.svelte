<!-- The people whose names fit what is typed. Only a tap on one of them admits. -->
<script lang="ts">
  import type { Attendee } from '#shared/attendees/attendee';
  import { comparable } from '#shared/attendees/personKey';
  import { shownFieldsOf, textOfField } from '#shared/attendees/shownFields';
  import { compareText } from '../ui/formats';
  import { t } from '../ui/messages';
  import { usePhone } from './phoneScreen.svelte';
  import { maxFound } from './station/phoneDoor';

  const { query, onchoose }: { query: string; onchoose(id: string): void } = $props();
  const screen = usePhone();

  function aboutOf(attendee: Attendee): string {
    const { verdict, groups } = screen.settings;
    const fields = new Set([
      'ticketType' as const,
      ...shownFieldsOf(verdict.fields, verdict.groupsAt),
    ]);
    return [...fields]
      .map((field) => textOfField(attendee, field, groups))
      .filter(Boolean)
      .join(' · ');
  }

  // Searched once for each text, so that a row does not move from under a finger.
  const found = $derived(screen.find(query));
  const rows = $derived(
    found
      .map((attendee) => ({
        id: attendee.id,
        name: attendee.name ?? '',
        status: attendee.status,
        about: aboutOf(attendee),
      }))
      .sort((a, b) => compareText(a.name, b.name)),
  );
  type Row = (typeof rows)[number];
  /** A phone has no addresses by which to tell two such people apart. */
  const hasTwin = (row: Row): boolean =>
    rows.some(
      (other) =>
        other !== row &&
        other.about === row.about &&
        other.status !== 'cancelled' &&
        comparable(other.name) === comparable(row.name),
    );
</script>

<div class="card scroll">
  {#if found.length > maxFound}
    <p class="soft">{t('registrar.doubt.many', { count: maxFound, query })}</p>
  {:else}
    <ul aria-label={t('registrar.doubt.which')}>
      {#each rows as row (row.id)}
        <li>
          <button
            class="quiet"
            disabled={hasTwin(row) && row.status !== 'cancelled' && !screen.isLookingUp}
            onclick={() => onchoose(row.id)}
          >
            <span class="grow">
              <strong><bdi>{row.name}</bdi></strong>
              <small class="soft">
                <bdi>
                  {hasTwin(row) && row.status !== 'cancelled' ? t('phone.namesakes') : row.about}
                </bdi>
              </small>
            </span>
            {#if row.status !== 'valid'}<span
                class="tag {row.status === 'pending' ? 'warn' : 'bad'}"
              >
                {t(`status.${row.status}`)}
              </span>{/if}
          </button>
        </li>
      {:else}
        <li><p class="soft">{t('phone.nobody')}</p></li>
      {/each}
    </ul>
  {/if}
</div>

<style>
  div {
    position: absolute;
    inset: 0;
  }
  p {
    padding: 1rem;
  }
  li + li {
    border-top: 1px solid var(--line);
  }
  button {
    width: 100%;
    min-height: 3.5rem;
    padding-block: 0.375rem;
    text-align: start;
    overflow-wrap: anywhere;
  }
  button:disabled {
    opacity: 1;
  }
  strong,
  small {
    display: block;
  }
  small {
    font-weight: 400;
  }
</style>

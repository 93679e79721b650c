<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import ConciergeBell from '@lucide/svelte/icons/concierge-bell';
  import LogOut from '@lucide/svelte/icons/log-out';
  import type { SelfServiceAnswer } from '#shared/scanning/scan';
  import { useFoyer } from '../ui/context';
  import { t } from '../ui/messages';
  import RichMessage from '../ui/RichMessage.svelte';

  const { answer, ondone }: { answer: SelfServiceAnswer; ondone: () => void } = $props();
  const { live } = useFoyer();
</script>

<div class="greeting stack" data-kind={answer.kind} role="alert">
  {#if answer.kind === 'welcome'}
    <CircleCheck />
    <h1>
      <RichMessage text={(name) => t('selfService.welcome', { name })}>
        <bdi>{answer.name}</bdi>
      </RichMessage>
    </h1>
    <p>
      {answer.badge
        ? live.get('printerFailed')
          ? t('selfService.badgeFailed')
          : t('selfService.badge')
        : t('selfService.noBadge')}
    </p>
  {:else if answer.kind === 'goodbye'}
    <LogOut />
    <h1>{t('selfService.goodbye')}</h1>
    <p>{t('selfService.goodbyeHint')}</p>
  {:else}
    <ConciergeBell />
    <h1>{t('selfService.seeDesk')}</h1>
    <p>
      {answer.kind === 'wait'
        ? t('selfService.wait', { seconds: answer.seconds })
        : t('selfService.seeDeskHint')}
    </p>
  {/if}
  <button onclick={ondone}>{t('selfService.done')}</button>
</div>

<style>
  .greeting {
    flex: 1;
    align-items: center;
    justify-content: center;
    gap: 3vmin;
    padding: 4vmin;
    overflow: hidden;
    color: var(--on-signal-warn);
    text-align: center;
    background: var(--signal-warn);
  }
  [data-kind='welcome'] {
    color: #fff;
    background: var(--signal-good);
  }
  [data-kind='goodbye'] {
    color: #fff;
    background: var(--signal-info);
  }
  .greeting > :global(svg.lucide) {
    width: 20vmin;
    height: 20vmin;
    stroke-width: 1.5;
    animation: arrive 250ms ease-out;
  }
  h1 {
    font-size: 9vmin;
    font-weight: 750;
    letter-spacing: -0.03em;
    overflow-wrap: anywhere;
  }
  p {
    font-size: 3.8vmin;
  }
  button {
    min-width: 12rem;
    height: 3.5rem;
    margin-top: 2vmin;
    font-size: 1.25rem;
    color: #1b1a24;
    background: #fff;
    border: 0;
  }

  @keyframes arrive {
    from {
      scale: 0.4;
    }
  }
</style>

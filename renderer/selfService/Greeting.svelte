<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import ConciergeBell from '@lucide/svelte/icons/concierge-bell';
  import LogOut from '@lucide/svelte/icons/log-out';
  import type { SelfServiceAnswer } from '#shared/scanning/scan';
  import { useFoyer } from '../ui/context';
  import { t } from '../ui/messages';
  import RichMessage from '../ui/RichMessage.svelte';

  import type { KioskFlow } from './kioskFlow.svelte';

  const { answer, flow }: { answer: SelfServiceAnswer; flow: KioskFlow } = $props();
  const { live } = useFoyer();
</script>

<div class="greeting stack" data-kind={answer.kind} role="alert">
  {#if answer.kind === 'welcome'}
    <CircleCheck />
    <h1>
      <RichMessage
        text={(name) =>
          t(answer.isBack ? 'selfService.welcomeBack' : 'selfService.welcome', { name })}
      >
        <bdi>{answer.name}</bdi>
      </RichMessage>
    </h1>
    <p>
      {answer.isBadgeHeld
        ? t('selfService.badgeHeld')
        : answer.badge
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
        : t(answer.kind === 'refused' ? 'selfService.refused' : 'selfService.seeDeskHint')}
    </p>
  {/if}
  <div class="choices row wrap">
    {#if flow.welcome?.isBadgeHeld}
      <button onclick={() => flow.printBadge(null)}>{t('selfService.printBadge')}</button>
      <button class="lesser" onclick={() => (flow.page = 'name')}>
        {t('selfService.changeName')}
      </button>
    {/if}
    {#if flow.welcome?.companions}
      <button class:lesser={flow.welcome.isBadgeHeld} onclick={() => (flow.page = 'companions')}>
        {t('selfService.others', { count: flow.welcome.companions.length })}
      </button>
    {/if}
    {#if !flow.welcome?.isBadgeHeld}
      <button class:lesser={flow.welcome?.companions} onclick={() => flow.goHome()}>
        {t('selfService.done')}
      </button>
    {/if}
  </div>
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

  .choices {
    justify-content: center;
  }
  .lesser {
    color: inherit;
    background: none;
    border: 0.125rem solid currentColor;
  }

  @keyframes arrive {
    from {
      scale: 0.4;
    }
  }
</style>

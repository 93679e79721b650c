import type { Attendee } from '#shared/attendees/attendee';
import { attendeeFilters } from '#shared/counts/tallies';
import { call } from '../ui/bridge';
import type { Foyer } from '../ui/context';
import { passedIn } from '../verdict/outcome';
import type { DeskEvent } from './desk/events';
import { mayPay } from './payments/mayPay';
import type { PersonDialog, RegistrarState } from './registrarState.svelte';
import { verdictOffers } from './verdictOffers';

const steps: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 };

/** What a key means on the check-in screen, or undefined to leave it to the focused element. */
export function actionFor(
  event: KeyboardEvent,
  registrar: RegistrarState,
  { live, toasts, scanner }: Pick<Foyer, 'live' | 'toasts' | 'scanner'>,
): DeskEvent | (() => unknown) | undefined {
  const { key, code, target, shiftKey, altKey, repeat } = event;
  const { list, search, card, shown, ticked } = registrar;
  const isCommand = event.ctrlKey || event.metaKey;
  if (event.isComposing || target instanceof HTMLSelectElement) return undefined;

  if (altKey && !isCommand && code === 'KeyL')
    return { type: 'set-mode', isLookingUp: !registrar.isLookingUp };
  const open = (kind: PersonDialog, isOffered?: (attendee: Attendee) => boolean) => (): unknown =>
    registrar.withDetails((attendee) => {
      if (isOffered?.(attendee) ?? true) registrar.dialog = { kind, attendee };
    });
  if (altKey && !isCommand && code === 'KeyP')
    return open('pay', (attendee) => mayPay(attendee, live.settings));
  if (altKey && !isCommand && code === 'KeyW' && live.settings.wristbands.inUse)
    return open('wristband');
  if (altKey) {
    const filter =
      !isCommand && /^Digit\d$/.test(code) ? attendeeFilters[Number(code.at(-1)) - 1] : undefined;
    return filter && { type: 'search', change: { filter } };
  }
  const rows = steps[key];
  if (rows) {
    const step = shiftKey ? Math.sign(rows) : rows;
    return { type: 'move', move: { step, ticks: shiftKey, firstInView: list.firstInView } };
  }
  if (repeat) return undefined;

  if (/^F\d$/.test(key)) {
    const item = verdictOffers(registrar, live).handOuts.find((each) => each.key === key);
    return item && { type: 'hand-out', listId: item.list.id };
  }

  if (isCommand) {
    const toPrint = ticked.length > 0 ? ticked : [shown?.id ?? []].flat();
    const offersUndo =
      card?.kind === 'verdict' &&
      passedIn(card.outcome).length + registrar.desk.handedOut.length > 0;
    const commands: Record<string, ReturnType<typeof actionFor>> = {
      enter: { type: 'go-on' },
      // With text in the search field and no check-in on screen, Ctrl+Z undoes the typing instead.
      z: search.query && !offersUndo ? undefined : { type: 'undo' },
      b: verdictOffers(registrar, live).canBook ? { type: 'book' } : undefined,
      n: () => (registrar.dialog = { kind: 'new', name: search.query }),
      e: open('edit'),
      p: () => toasts.attempt(call('print.badges', toPrint)),
      f: () => registrar.view.focusSearch?.(),
    };
    // On a non-Latin layout, such as Arabic, the physical key identifies the shortcut.
    return commands[(/^[ -~]+$/.test(key) ? key : code.replace('Key', '')).toLowerCase()];
  }
  if (key === 'Enter' && !(target instanceof HTMLButtonElement))
    return { type: 'enter', at: event.timeStamp, readings: scanner.keysBeforeEnter };
  return key === 'Escape' ? { type: 'escape' } : undefined;
}

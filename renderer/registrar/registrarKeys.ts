import { attendeeFilters } from '#shared/counts/tallies';
import { call } from '../ui/bridge';
import type { Toasts } from '../ui/toasts.svelte';
import type { RegistrarState } from './registrarState.svelte';

const steps: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 };

/** The check-in screen's action for a key, or undefined to leave the key to the focused element. */
export function actionFor(
  event: KeyboardEvent,
  registrar: RegistrarState,
  toasts: Toasts,
): (() => unknown) | undefined {
  const { key, code, target, shiftKey, altKey, repeat } = event;
  const { list, shown, selected } = registrar;
  const isCommand = event.ctrlKey || event.metaKey;
  if (event.isComposing || target instanceof HTMLSelectElement) return undefined;

  if (altKey && !isCommand && code === 'KeyL')
    return () => (registrar.door.isLookingUp = !registrar.door.isLookingUp);
  if (altKey) {
    const filter =
      !isCommand && /^Digit\d$/.test(code) ? attendeeFilters[Number(code.at(-1)) - 1] : undefined;
    return filter && (() => registrar.search(list.query, filter));
  }
  const step = steps[key];
  if (step)
    return () => (shiftKey ? registrar.toggleAndMove(Math.sign(step)) : registrar.move(step));
  if (repeat) return undefined;

  if (isCommand) {
    const toPrint = selected.size > 0 ? [...selected] : [shown?.id ?? []].flat();
    const commands: Record<string, (() => unknown) | undefined> = {
      enter: () => registrar.admitOffered(),
      // With text in the search field, Ctrl+Z undoes the typing instead.
      z: list.query ? undefined : () => registrar.door.undo(),
      n: () => (registrar.dialog = { kind: 'new', name: list.query }),
      e: () => shown && (registrar.dialog = { kind: 'edit', attendee: shown }),
      p: () => toasts.attempt(call('print.badges', toPrint)),
      f: () => registrar.view.focusSearch?.(),
    };
    // On a non-Latin layout, such as Arabic, the physical key identifies the shortcut.
    return commands[(/^[ -~]+$/.test(key) ? key : code.replace('Key', '')).toLowerCase()];
  }
  if (key === 'Enter' && !(target instanceof HTMLButtonElement))
    return () => registrar.checkInChosen(event.timeStamp);
  if (key !== 'Escape') return undefined;
  return () => {
    registrar.view.focusSearch?.();
    if (list.query) return registrar.search('');
    selected.clear();
    registrar.door.show(null);
  };
}

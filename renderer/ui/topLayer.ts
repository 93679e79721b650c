/** An attachment for a manual popover: shows it above everything, open dialogs included. */
export function showOnTop(element: HTMLElement): void {
  element.showPopover();
}

import type { TargetedKeyboardEvent } from 'preact';
import { actOnKey } from '../app/shortcuts.js';

/** For a table whose rows each have a `.row-link`. */
export function moveBetweenRows(event: TargetedKeyboardEvent<HTMLElement>): void {
  const row = event.currentTarget.closest('tr');
  const focus = (other: Element | null | undefined) => (): void =>
    other?.querySelector<HTMLElement>('.row-link')?.focus();
  actOnKey(event, {
    ArrowDown: focus(row?.nextElementSibling),
    ArrowUp: focus(row?.previousElementSibling),
    Home: focus(row?.parentElement?.firstElementChild),
    End: focus(row?.parentElement?.lastElementChild),
  });
}

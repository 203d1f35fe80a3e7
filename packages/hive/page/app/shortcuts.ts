import { useLayoutEffect, useRef } from 'preact/hooks';

export type KeyActions = Record<string, (() => void) | undefined>;

/** Runs the action for the event's key, if there is one and the browser's own shortcuts are not in play. */
export function actOnKey(event: KeyboardEvent, actions: KeyActions): void {
  const action = actions[event.key];
  if (!action || event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return;
  event.preventDefault();
  action();
}

/** Single-key shortcuts, which rest while the user types or a dialog is open. */
export function useShortcuts(actions: KeyActions): void {
  const latest = useRef(actions);
  latest.current = actions;
  useLayoutEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const isBusy = (event.target as Element).closest(
        'input:not([type=checkbox]), textarea, select, dialog',
      );
      if (!isBusy) actOnKey(event, latest.current);
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
}

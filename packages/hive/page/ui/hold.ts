import { useRef, useState } from 'preact/hooks';

export interface Hold<Value> {
  shown: Value;
  isHeld: boolean;
  /** Shows the latest value, once. */
  release(): void;
  /** For the element whose content must not move under the pointer. */
  pointer: { onPointerEnter(): void; onPointerLeave(): void };
}

/** Keeps a live value still while it is pointed at, or `isPaused`. A new `subject` always gets through. */
export function useHold<Value>(latest: Value, isPaused = false, subject = ''): Hold<Value> {
  const [isPointedAt, setPointedAt] = useState(false);
  const [releases, setReleases] = useState(0);
  const isHeld = isPaused || isPointedAt;
  const version = `${releases} ${subject}`;
  const held = useRef({ value: latest, version });
  if (!isHeld || held.current.version !== version) held.current = { value: latest, version };
  return {
    shown: held.current.value,
    isHeld,
    release: () => setReleases(releases + 1),
    pointer: { onPointerEnter: () => setPointedAt(true), onPointerLeave: () => setPointedAt(false) },
  };
}

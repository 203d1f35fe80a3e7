import { useEffect, useState } from 'preact/hooks';
import { recall, remember } from './storage.js';

export type Theme = 'light' | 'dark';

const CHANGED = 'waggle-theme';
const prefersDark = matchMedia('(prefers-color-scheme: dark)');
let chosen = recall('localStorage', 'theme');

const systemTheme = (): Theme => (prefersDark.matches ? 'dark' : 'light');
const currentTheme = (): Theme => (chosen === 'light' || chosen === 'dark' ? chosen : systemTheme());

export function applyTheme(): void {
  document.documentElement.dataset.theme = currentTheme();
  dispatchEvent(new Event(CHANGED));
}

prefersDark.addEventListener('change', applyTheme);

/** Switching back to the system's theme follows the system again. */
export function toggleTheme(): void {
  const next = currentTheme() === 'dark' ? 'light' : 'dark';
  chosen = next === systemTheme() ? null : next;
  remember('localStorage', 'theme', chosen);
  applyTheme();
}

export function useTheme(): Theme {
  const [theme, setTheme] = useState(currentTheme);
  useEffect(() => {
    const update = (): void => setTheme(currentTheme());
    addEventListener(CHANGED, update);
    return () => removeEventListener(CHANGED, update);
  }, []);
  return theme;
}

/** A CSS colour, variables and all, as a canvas needs it. */
export function resolveColor(color: string): string {
  const probe = document.body.appendChild(document.createElement('i'));
  probe.style.color = color;
  const resolved = getComputedStyle(probe).color;
  probe.remove();
  return resolved;
}

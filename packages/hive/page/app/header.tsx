import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { IconButton } from '../ui/controls.js';
import { counted } from '../ui/format.js';
import { hasKey, setKey } from './api.js';
import { Help } from './help.js';
import { hrefOf, type Route } from './links.js';
import { useShortcuts } from './shortcuts.js';
import type { Connection } from './status.js';
import { toggleTheme, useTheme } from './theme.js';

const SECTIONS = [
  ['traces', 'Traces'],
  ['query', 'Query'],
  ['slos', 'SLOs'],
] as const;

interface Props {
  route: Route;
  connection: Connection;
  onSkip(): void;
}

export function Header({ route, connection: { status, error, refresh }, onSkip }: Props): VNode {
  const [isHelpOpen, setHelpOpen] = useState(false);
  const otherTheme = useTheme() === 'dark' ? 'light' : 'dark';
  useShortcuts({ '?': () => setHelpOpen(true) });

  // Each section's link returns to the filters or the query that were left there.
  const [current = 'traces', id] = route.path;
  const lastHrefs = useRef(new Map<string, string>()).current;
  if (!id) lastHrefs.set(current, hrefOf([current], route.params));

  function forgetKey(): void {
    setKey(null);
    refresh();
  }

  const events = status?.datasets.reduce((sum, dataset) => sum + dataset.events, 0) ?? 0;
  return (
    <header class="top">
      <button type="button" class="skip" onClick={onSkip}>
        Skip to content
      </button>
      <a class="brand" href="#/traces" aria-label="Waggle hive">
        <img src="icon.svg" alt="" width="22" height="22" />
        <span class="wide-only">Waggle</span>
      </a>
      <nav aria-label="Sections">
        {SECTIONS.map(([section, label]) => (
          <a
            key={section}
            href={lastHrefs.get(section) ?? hrefOf([section])}
            aria-current={section === current ? 'page' : undefined}
          >
            {label}
          </a>
        ))}
      </nav>
      <span role="status">{status && error && <span class="badge bad">Offline, retrying</span>}</span>
      {status && !error && <span class="muted wide-only">{counted(events, 'event')}</span>}
      {status?.keyRequired && hasKey() && (
        <IconButton icon="lock" label="Forget the key" onClick={forgetKey} />
      )}
      <IconButton icon={otherTheme} label={`Use the ${otherTheme} theme`} onClick={toggleTheme} />
      <IconButton icon="help" label="Keyboard shortcuts" onClick={() => setHelpOpen(true)} />
      {isHelpOpen && <Help version={status?.version} onClose={() => setHelpOpen(false)} />}
    </header>
  );
}

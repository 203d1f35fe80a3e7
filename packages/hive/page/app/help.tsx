import type { VNode } from 'preact';
import { Dialog } from '../ui/dialog.js';

const SHORTCUTS: Record<string, [keys: string, effect: string][]> = {
  Traces: [
    ['/', 'Search'],
    ['↑ ↓', 'Previous or next trace'],
    ['Enter', 'Open it'],
  ],
  Waterfall: [
    ['↑ ↓ Home End', 'Choose a span'],
    ['← →', 'Collapse or expand it'],
    ['[ ]', 'Collapse or expand all'],
    ['/', 'Find in names and fields'],
    ['n N', 'Next or previous match'],
    ['e E', 'Next or previous error'],
    ['z 0', 'Zoom to the span, or out'],
  ],
  Charts: [
    ['← → ↑ ↓', 'Move the cursor; with Shift, select'],
    ['Enter', 'Show the traces there'],
  ],
};

export function Help({ version, onClose }: { version?: string; onClose(): void }): VNode {
  return (
    <Dialog title="Keyboard shortcuts" onClose={onClose}>
      {Object.entries(SHORTCUTS).map(([place, shortcuts]) => (
        <section key={place}>
          <h3>{place}</h3>
          <dl class="shortcuts">
            {shortcuts.map(([keys, effect]) => (
              <div key={keys}>
                <dt>
                  {keys.split(' ').map((key) => (
                    <kbd key={key}>{key}</kbd>
                  ))}
                </dt>
                <dd>{effect}</dd>
              </div>
            ))}
          </dl>
        </section>
      ))}
      <p class="muted">
        Waggle hive {version} · <a href="notices.txt">Open-source licences</a>
      </p>
    </Dialog>
  );
}

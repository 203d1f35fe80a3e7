import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { QuerySpec } from '../../src/page-api.js';
import { ask } from '../app/api.js';
import { Field } from '../ui/controls.js';
import { FormDialog } from '../ui/dialog.js';
import { parseQuery } from './draft.js';

interface Props {
  dataset: string;
  text: string;
  onRun(query: QuerySpec): void;
  onClose(): void;
}

export function JsonEditor({ dataset, text: initial, onRun, onClose }: Props): VNode {
  const [text, setText] = useState(initial);
  async function submit(): Promise<void> {
    const query = parseQuery(text);
    if (query instanceof Error) throw query;
    // Tried first, so that a mistake is shown beside the text that has it.
    await ask('query', { dataset, query });
    onRun(query);
  }
  return (
    <FormDialog title="Query as JSON" submitLabel="Run query" onSubmit={submit} onClose={onClose}>
      <Field label="Query specification">
        <textarea
          rows={18}
          spellcheck={false}
          value={text}
          onInput={(event) => setText(event.currentTarget.value)}
        />
      </Field>
      <p class="muted">
        As <code>/1/queries</code> takes it. Formulas, calculated fields and a calculation’s own filters are
        set here.
      </p>
    </FormDialog>
  );
}

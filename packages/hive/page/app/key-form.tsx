import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Field } from '../ui/controls.js';
import { Problem } from '../ui/states.js';
import { type HiveError, hasKey, setKey } from './api.js';
import { useTitle } from './router.js';

export function KeyForm({ refusal, onKey }: { refusal: HiveError; onKey(): void }): VNode {
  const input = useRef<HTMLInputElement>(null);
  const lasting = useRef<HTMLInputElement>(null);
  const [wasWrong, setWasWrong] = useState(false);
  useTitle('Key required');
  useLayoutEffect(() => {
    setWasWrong(hasKey());
    setKey(null);
    input.current?.focus();
    input.current?.select();
  }, [refusal]);

  function submit(event: Event): void {
    event.preventDefault();
    setKey(input.current?.value.trim() ?? '', lasting.current?.checked);
    onKey();
  }

  return (
    <form class="card stack gate" onSubmit={submit}>
      <h1>This hive needs its key</h1>
      <p class="muted">
        It is the key that the hive was started with, and that your apps send as their write key.
      </p>
      <Field label="Key">
        <input
          ref={input}
          type="password"
          required
          autocomplete="current-password"
          pattern="[ -~]+"
          title="A key has only ASCII letters, digits and punctuation."
        />
      </Field>
      <label class="check">
        <input ref={lasting} type="checkbox" /> Remember it in this browser
      </label>
      {wasWrong && <Problem error={new Error('The hive refused that key.')} />}
      <button type="submit" class="primary">
        Open the hive
      </button>
    </form>
  );
}

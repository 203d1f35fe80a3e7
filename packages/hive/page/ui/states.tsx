import type { ComponentChildren, VNode } from 'preact';
import type { Remote } from '../app/remote.js';
import { Icon } from './icons.js';

export function Loading(): VNode {
  return (
    <p class="loading" role="status">
      <i class="spinner" /> Loading…
    </p>
  );
}

export function Empty({ title, children }: { title: string; children?: ComponentChildren }): VNode {
  return (
    <div class="empty">
      <h2>{title}</h2>
      {children}
    </div>
  );
}

export function Problem({ error, retry }: { error: Error; retry?(): void }): VNode {
  return (
    <div class="notice bad" role="alert">
      <Icon name="error" />
      <span>{error.message}</span>
      {retry && (
        <button type="button" onClick={retry}>
          Try again
        </button>
      )}
    </div>
  );
}

export function Warning({ children }: { children: ComponentChildren }): VNode {
  return (
    <p class="notice warn">
      <Icon name="warning" />
      <span>{children}</span>
    </p>
  );
}

interface AwaitedProps<Answer> {
  remote: Remote<Answer>;
  children(answer: Answer): ComponentChildren;
}

/** The answer, dimmed while the next one loads; or why there is none. */
export function Answered<Answer>({ remote, children }: AwaitedProps<Answer>): VNode {
  const { data, error, loading, reload } = remote;
  if (data === undefined) {
    return error ? <Problem error={error} retry={error.status === 422 ? undefined : reload} /> : <Loading />;
  }
  return (
    <div class="answer" aria-busy={loading}>
      {children(data)}
      {error && error.status !== 0 && <Problem error={error} retry={reload} />}
    </div>
  );
}

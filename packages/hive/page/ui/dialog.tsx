import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { IconButton } from './controls.js';
import { Problem } from './states.js';

interface DialogProps {
  title: string;
  onClose(): void;
  children: ComponentChildren;
}

/** Modal for as long as it is rendered. Focus starts at its first field, and then returns whence it came. */
export function Dialog({ title, onClose, children }: DialogProps): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    const element = dialog.current;
    element?.showModal();
    element?.querySelector<HTMLElement>('input, select, textarea')?.focus();
    return () => {
      element?.close();
      opener?.focus();
    };
  }, []);
  // `close` comes a frame late, when this dialog may be gone and the next one open. Escape's `cancel` is prompt.
  function closeIfRendered(): void {
    if (dialog.current) onClose();
  }
  return (
    <dialog ref={dialog} aria-labelledby={titleId} onCancel={onClose} onClose={closeIfRendered}>
      <div class="stack">
        <div class="row">
          <h2 id={titleId} class="grow">
            {title}
          </h2>
          <IconButton icon="close" label="Close" onClick={onClose} />
        </div>
        {children}
      </div>
    </dialog>
  );
}

export interface Action {
  busy: boolean;
  error?: Error;
  /** Does nothing while an earlier run is under way. */
  run(work: () => Promise<unknown>): void;
}

export function useAction(): Action {
  const [state, setState] = useState<Omit<Action, 'run'>>({ busy: false });
  function run(work: () => Promise<unknown>): void {
    if (state.busy) return;
    setState({ busy: true });
    work().then(
      () => setState({ busy: false }),
      (error: Error) => setState({ busy: false, error }),
    );
  }
  return { ...state, run };
}

interface FormDialogProps extends DialogProps {
  submitLabel: string;
  isDestructive?: boolean;
  /** If it fails, the dialog says why and keeps all that was typed. */
  onSubmit(): Promise<unknown>;
}

export function FormDialog(props: FormDialogProps): VNode {
  const { title, submitLabel, isDestructive, onSubmit, onClose, children } = props;
  const { busy, error, run } = useAction();
  function submit(event: Event): void {
    event.preventDefault();
    run(() => onSubmit().then(onClose));
  }
  return (
    <Dialog title={title} onClose={onClose}>
      <form class="stack" onSubmit={submit}>
        {children}
        {error && <Problem error={error} />}
        <div class="row end">
          <button type="button" onClick={onClose}>
            Cancel
          </button>
          <button type="submit" class={isDestructive ? 'danger' : 'primary'} aria-disabled={busy}>
            {submitLabel}
          </button>
        </div>
      </form>
    </Dialog>
  );
}

/** A button, and the dialog that it opens. */
export function DialogButton(props: {
  label: string;
  class?: string;
  children(close: () => void): ComponentChildren;
}): VNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" class={props.class} onClick={() => setOpen(true)}>
        {props.label}
      </button>
      {isOpen && props.children(() => setOpen(false))}
    </>
  );
}

interface ConfirmProps {
  label: string;
  class?: string;
  question: string;
  onConfirm(): Promise<unknown>;
  /** What will follow. */
  children: ComponentChildren;
}

/** A button for what cannot be undone. */
export function ConfirmButton({ question, onConfirm, children, ...button }: ConfirmProps): VNode {
  return (
    <DialogButton {...button}>
      {(close) => (
        <FormDialog
          title={question}
          submitLabel={button.label}
          isDestructive
          onSubmit={onConfirm}
          onClose={close}
        >
          <p>{children}</p>
        </FormDialog>
      )}
    </DialogButton>
  );
}

import { type ReactNode, type SyntheticEvent, useEffect, useRef, useState } from 'react';
import { useAction } from '../api/action.ts';
import { CodeBlock } from './copy.tsx';
import { onSubmit } from './form.tsx';
import { Notice } from './notice.tsx';

/** A stray Escape should not throw away a half-written message. Browsers let a second one through. */
function keepWriting(event: SyntheticEvent<HTMLDialogElement>): void {
  if (event.currentTarget.querySelector('textarea')?.value) event.preventDefault();
}

/** Gives a node to render, and a function that opens a modal dialog in its place. */
export function useDialog(): [ReactNode, (content: ReactNode) => void] {
  const [content, setContent] = useState<ReactNode>();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    if (content) dialog.current?.showModal();
  }, [content]);
  const node = content && (
    <dialog
      ref={dialog}
      aria-labelledby="dialog-title"
      onCancel={keepWriting}
      onClose={() => setContent(null)}
    >
      {content}
    </dialog>
  );
  return [node, setContent];
}

/** What the API shows only once. */
interface Secret {
  name: string;
  value: string;
}

interface Props {
  title: string;
  submit: string;
  isDangerous?: boolean;
  /** The dialog closes when this is done, unless it gives a secret to show. */
  action: (form: FormData) => Promise<Secret | void>;
  children: ReactNode;
}

/** The content of a dialog that makes one write. */
export function DialogForm({ title, submit, isDangerous, action, children }: Props): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const close = (): void => form.current?.closest('dialog')?.close();
  // The error shows in the form, so it needs no toast.
  const { mutate, data: secret, error, isPending } = useAction(action, () => undefined);
  const send = (data: FormData): void => mutate(data, { onSuccess: (result) => result ?? close() });

  return (
    <form ref={form} className="stack" onSubmit={onSubmit(send)}>
      <h2 id="dialog-title">{title}</h2>
      {secret ? (
        <>
          <p>Copy the {secret.name} now. It is not shown again.</p>
          <CodeBlock text={secret.value} what={secret.name} />
        </>
      ) : (
        children
      )}
      {error && <Notice tone="bad">{error.message}</Notice>}
      <footer className="row">
        <button type="button" className="button" onClick={close}>
          {secret ? 'Done' : 'Cancel'}
        </button>
        {!secret && (
          <button className={`button ${isDangerous ? 'danger' : 'primary'}`} disabled={isPending}>
            {submit}
          </button>
        )}
      </footer>
    </form>
  );
}

interface ConfirmProps {
  title: string;
  submit?: string;
  action: () => Promise<unknown>;
  children: ReactNode;
}

export function Confirm({ title, submit = 'Delete', action, children }: ConfirmProps): ReactNode {
  return (
    <DialogForm
      title={title}
      submit={submit}
      isDangerous
      action={async () => void (await action())}
    >
      <p>{children}</p>
    </DialogForm>
  );
}

import type { Message } from '@mailstead/client';
import { type ReactNode, useRef } from 'react';
import { useNavigate } from 'react-router';
import { client } from '../api/client.ts';
import { useSession } from '../session/session.ts';
import { DialogForm } from '../ui/dialog.tsx';
import { Field, textOf } from '../ui/form.tsx';
import { Notice } from '../ui/notice.tsx';
import { NO_SUBJECT } from './summary.tsx';

export type Draft = { kind: 'new' } | { kind: 'reply' | 'replyAll' | 'forward'; original: Message };

const TITLES = { new: 'New message', reply: 'Reply', replyAll: 'Reply to all', forward: 'Forward' };

/** Splits at commas, but not at those inside a quoted name. */
function addressesOf(form: FormData, name: string): string[] {
  const parts = textOf(form, name).match(/(?:"[^"]*"|[^,;])+/g) ?? [];
  return parts.map((part) => part.trim()).filter(Boolean);
}

function send(
  mailboxId: string,
  draft: Draft,
  form: FormData,
  attachments: string[],
): Promise<Omit<Message, 'attachments'>> {
  const to = addressesOf(form, 'to');
  const content = {
    cc: addressesOf(form, 'cc'),
    bcc: addressesOf(form, 'bcc'),
    bodyText: textOf(form, 'text'),
    attachments,
  };
  switch (draft.kind) {
    case 'new':
      return client.messages.send(mailboxId, { ...content, to, subject: textOf(form, 'subject') });
    case 'forward':
      return client.messages.forward(mailboxId, draft.original.id, { ...content, to });
    default:
      return client.messages[draft.kind](mailboxId, draft.original.id, { ...content, quote: true });
  }
}

export function Compose({ mailboxId, draft }: { mailboxId: string; draft: Draft }): ReactNode {
  const { server, hasFullAccess } = useSession();
  const navigate = useNavigate();
  // After a refused send, the next try uses the same uploads.
  const uploads = useRef(new Map<File, string>());

  async function submit(form: FormData): Promise<void> {
    const attachments: string[] = [];
    for (const file of form.getAll('files')) {
      if (typeof file === 'string' || !file.name) continue;
      const id = uploads.current.get(file) ?? (await client.attachments.upload(file, file.name)).id;
      uploads.current.set(file, id);
      attachments.push(id);
    }
    const { id, threadId } = await send(mailboxId, draft, form, attachments);
    await navigate(`/mail/${mailboxId}/${threadId}?message=${id}`);
  }

  const text = (
    <Field label="Message">
      <textarea name="text" rows={9} required={draft.kind !== 'forward'} />
    </Field>
  );
  const copies = (
    <div className="compose-copies">
      <Field label="Cc">
        <input name="cc" inputMode="email" />
      </Field>
      <Field label="Bcc">
        <input name="bcc" inputMode="email" />
      </Field>
    </div>
  );

  return (
    <DialogForm title={TITLES[draft.kind]} submit="Send" action={submit}>
      {draft.kind !== 'new' && (
        <p className="muted truncate">{draft.original.subject || NO_SUBJECT}</p>
      )}
      {draft.kind === 'reply' || draft.kind === 'replyAll' ? (
        <>
          {text}
          {copies}
        </>
      ) : (
        <>
          <Field label="To">
            <input name="to" inputMode="email" placeholder="Addresses, between commas" required />
          </Field>
          {copies}
          {draft.kind === 'new' && (
            <Field label="Subject">
              <input name="subject" required />
            </Field>
          )}
          {text}
        </>
      )}
      {hasFullAccess && <input type="file" name="files" aria-label="Attachments" multiple />}
      {server.sandbox && (
        <Notice>In the sandbox, only this server's own mailboxes receive it.</Notice>
      )}
    </DialogForm>
  );
}

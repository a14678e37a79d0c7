import type { Mailbox } from '@mailstead/client';
import { MailPlus, Send } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useAction } from '../api/action.ts';
import { client } from '../api/client.ts';
import { useSession } from '../session/session.ts';
import { CodeBlock } from '../ui/copy.tsx';
import { Empty } from '../ui/empty.tsx';

const shellQuoted = (text: string): string => `'${text.replaceAll("'", String.raw`'\''`)}'`;

function curlCommand(address: string, smtpPort: number): string {
  return String.raw`printf 'Subject: Hello\r\n\r\nIt works.\r\n' |
  curl smtp://${location.hostname}:${smtpPort} --upload-file - \
  --mail-from sender@example.com --mail-rcpt ${shellQuoted(address)}`;
}

/** Shown while no thread is open, which makes it the first thing that a newcomer sees. */
export function WaysToSend({ mailbox }: { mailbox: Mailbox }): ReactNode {
  const { server } = useSession();
  const navigate = useNavigate();
  const sample = useAction(async () => {
    const { id } = await client.call('POST /v1/mailboxes/{id}/sample', {
      path: { id: mailbox.id },
    });
    await navigate(`/mail/${mailbox.id}/messages/${id}`);
  });

  return (
    <Empty icon={MailPlus} title="Send mail to this mailbox">
      <div className="ways-to-send stack tight">
        <h3>Its address</h3>
        <CodeBlock text={mailbox.fullAddress} what="address" />
        <h3>From a terminal</h3>
        <CodeBlock text={curlCommand(mailbox.fullAddress, server.smtpPort)} what="command" />
      </div>
      <button
        className="button primary"
        disabled={sample.isPending}
        onClick={() => sample.mutate()}
      >
        <Send />
        Deliver a sample
      </button>
    </Empty>
  );
}

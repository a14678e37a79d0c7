import type { Message } from '@mailstead/client';
import { useQuery } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { client } from '../../api/client.ts';
import { Loaded } from '../../ui/loaded.tsx';
import { Notice } from '../../ui/notice.tsx';

/** Laying out megabytes of text would freeze the tab. */
const MOST_SHOWN = 200_000;

function LongText({ text, className }: { text: string; className?: string }): ReactNode {
  return (
    <>
      <pre className={className}>{text.slice(0, MOST_SHOWN)}</pre>
      {text.length > MOST_SHOWN && (
        <Notice>Only the start is shown. The .eml file under Raw has it all.</Notice>
      )}
    </>
  );
}

export function TextBody({ message }: { message: Message }): ReactNode {
  return (
    <div className="padded stack">
      {message.bodyText.trim() ? (
        <LongText className="text-body" text={message.bodyText} />
      ) : (
        <p className="muted">No text.</p>
      )}
    </div>
  );
}

export function HeaderList({ message }: { message: Message }): ReactNode {
  const headers = Object.entries(message.headers);
  if (headers.length === 0)
    return <p className="padded muted">This message's headers are under Raw.</p>;
  return (
    <dl className="padded facts">
      {headers.map(([name, value]) => (
        <Fragment key={name}>
          <dt>
            <code>{name}</code>
          </dt>
          <dd>
            <pre>{value}</pre>
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}

export function RawSource({ message: { mailboxId, id } }: { message: Message }): ReactNode {
  const raw = useQuery({
    queryKey: ['raw', id],
    queryFn: async () =>
      new TextDecoder().decode(
        (await client.messages.raw(mailboxId, id)).subarray(0, MOST_SHOWN * 4 + 1),
      ),
    staleTime: 'static',
  });
  return (
    <div className="padded stack">
      <div>
        <a className="button" href={`/v1/mailboxes/${mailboxId}/messages/${id}/raw`} download>
          <Download />
          Download .eml
        </a>
      </div>
      <Loaded query={raw}>{(text) => <LongText text={text} />}</Loaded>
    </div>
  );
}

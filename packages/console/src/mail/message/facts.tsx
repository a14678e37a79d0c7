import type { Message } from '@mailstead/client';
import type { ReactNode } from 'react';
import { Badge, Status } from '../../ui/badge.tsx';
import { CopyButton } from '../../ui/copy.tsx';
import { AttachmentButton } from './download.tsx';

/** What the server knows about a message, beside its content. */
export function Facts({ message }: { message: Message }): ReactNode {
  const { authentication, report, codes, recipients, attachments } = message;
  const addresses = { To: message.toAddresses, Cc: message.ccAddresses, Bcc: message.bccAddresses };

  return (
    <dl className="facts">
      {Object.entries(addresses).map(
        ([name, list]) =>
          list.length > 0 && (
            <Fact key={name} name={name}>
              {list.join(', ')}
            </Fact>
          ),
      )}
      {message.direction === 'INBOUND' && (
        <Fact name="Sender">
          {authentication ? (
            Object.entries(authentication).map(([check, verdict]) => (
              <Status key={check} value={verdict} label={`${check.toUpperCase()} ${verdict}`} />
            ))
          ) : (
            <span className="muted">SPF, DKIM and DMARC were not checked</span>
          )}
        </Fact>
      )}
      {report && (
        <Fact name="Report">
          <Badge tone="warn">{report.kind}</Badge> {report.recipients.join(', ')}
        </Fact>
      )}
      {recipients.length > 0 && (
        <Fact name="Delivery">
          <ul className="stack tight">
            {recipients.map(({ address, status, reply }) => (
              <li key={address} className="row wrap">
                <Status value={status} />
                {address}
                {reply && <code className="muted">{reply}</code>}
              </li>
            ))}
          </ul>
        </Fact>
      )}
      {codes.length > 0 && (
        <Fact name={codes.length === 1 ? 'Code' : 'Codes'}>
          {codes.map((code) => (
            <span key={code} className="row tight">
              <code className="detected-code">{code}</code>
              <CopyButton text={code} what="code" />
            </span>
          ))}
        </Fact>
      )}
      {(attachments.length > 0 || message.attachmentsDropped) && (
        <Fact name="Files">
          {attachments.map((attachment) => (
            <AttachmentButton key={attachment.id} attachment={attachment} />
          ))}
          {message.attachmentsDropped && (
            <Badge tone="warn">Some were over the limits: see Raw</Badge>
          )}
        </Fact>
      )}
    </dl>
  );
}

function Fact({ name, children }: { name: string; children: ReactNode }): ReactNode {
  return (
    <>
      <dt>{name}</dt>
      <dd className="row wrap">{children}</dd>
    </>
  );
}

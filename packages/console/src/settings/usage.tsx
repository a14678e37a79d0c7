import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { client } from '../api/client.ts';
import { useSession } from '../session/session.ts';
import { Heading } from '../ui/heading.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Notice } from '../ui/notice.tsx';
import { counted, formatBytes } from '../ui/numbers.ts';
import { Time } from '../ui/time.tsx';

export function Usage(): ReactNode {
  const {
    account: { plan },
    server,
  } = useSession();
  const query = useQuery({ queryKey: ['account'], queryFn: () => client.call('GET /v1/account') });
  return (
    <>
      <Heading
        title="Usage"
        about={`On the ${plan} plan. Send limits count for each mailbox, and are listed under Mailboxes.`}
      />
      <Loaded query={query}>
        {({ account }) => (
          <>
            {account.overLimitMessageCount > 0 && (
              <Notice tone="warn">
                {counted(account.overLimitMessageCount, 'message')} past the monthly cap will show
                on an upgrade, or when the count resets.
              </Notice>
            )}
            <div className="figures">
              <Figure
                name="Received this month"
                used={account.monthlyInboundCount}
                limit={account.monthlyInboundLimit}
              />
              <Figure
                name="Storage"
                used={account.storageUsedBytes}
                limit={account.storageLimitBytes}
                format={formatBytes}
              />
              <Figure name="Mailboxes" used={account.mailboxCount} />
              <Figure name="Sent this month" used={account.sentThisMonth} />
              <Figure name="Sent today" used={account.sentToday} />
              <Figure name="Bounced today" used={account.bouncedToday} />
            </div>
            <dl className="facts">
              <dt>Counts reset</dt>
              <dd>
                <Time value={account.monthlyInboundResetAt} />
              </dd>
              <dt>Account</dt>
              <dd>{account.email}</dd>
              <dt>Server</dt>
              <dd>
                Mailstead {server.version} for {server.domain}, SMTP on port {server.smtpPort}
              </dd>
            </dl>
          </>
        )}
      </Loaded>
    </>
  );
}

interface FigureProps {
  name: string;
  used: number;
  /** 0 is no limit. */
  limit?: number;
  format?: (value: number) => string;
}

function Figure({
  name,
  used,
  limit,
  format = (value) => value.toLocaleString(),
}: FigureProps): ReactNode {
  return (
    <section className="card padded figure">
      <h3 className="muted">{name}</h3>
      <p>
        <strong>{format(used)}</strong>{' '}
        {limit !== undefined && (
          <span className="muted">{limit ? `of ${format(limit)}` : '(no limit)'}</span>
        )}
      </p>
      {limit ? (
        <progress aria-label={name} value={used} max={limit} data-full={used >= limit} />
      ) : null}
    </section>
  );
}

import type { Schemas } from '@mailstead/client';
import { useQuery } from '@tanstack/react-query';
import { RefreshCw, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNavigate, useParams } from 'react-router';
import { useAction } from '../api/action.ts';
import { client } from '../api/client.ts';
import { Status } from '../ui/badge.tsx';
import { CopyButton } from '../ui/copy.tsx';
import { Confirm, useDialog } from '../ui/dialog.tsx';
import { Heading } from '../ui/heading.tsx';
import { IconButton } from '../ui/icon-button.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Notice } from '../ui/notice.tsx';
import { Table } from '../ui/table.tsx';

export function DomainRecords(): ReactNode {
  const { domainId: id = '' } = useParams();
  const navigate = useNavigate();
  const [dialog, open] = useDialog();
  const query = useQuery({
    queryKey: ['domains', id],
    queryFn: () => client.call('GET /v1/domains/{id}', { path: { id } }),
  });
  const verify = useAction(() => client.call('POST /v1/domains/{id}/verify', { path: { id } }));
  const removal = (
    <Confirm
      title="Delete this domain?"
      action={() =>
        client
          .call('DELETE /v1/domains/{id}', { path: { id } })
          .then(() => navigate('/settings/domains'))
      }
    >
      Its DKIM key is deleted with it.
    </Confirm>
  );

  return (
    <Loaded query={query}>
      {({ domain, dnsRecords }) => (
        <>
          <Heading
            title={domain.domain}
            about="Publish these records at your DNS provider, then check them."
          >
            <Status value={domain.status} />
            <IconButton icon={Trash2} label="Delete domain" onClick={() => open(removal)} />
            <button
              className="button primary"
              disabled={verify.isPending}
              onClick={() => verify.mutate()}
            >
              <RefreshCw />
              {verify.isPending ? 'Checking…' : 'Check now'}
            </button>
          </Heading>
          {verify.data?.problems.map((problem) => (
            <Notice key={problem} tone="warn">
              {problem}
            </Notice>
          ))}
          {verify.data?.problems.length === 0 && (
            <Notice tone="good">Every record is in place.</Notice>
          )}
          <Table columns={['For', 'Type', 'Host', 'Value', 'State']}>
            <RecordRow purpose="Receiving" record={dnsRecords.mx} isVerified={domain.mxVerified} />
            {/* The server checks the return path's two records as one. */}
            <RecordRow
              purpose="Bounces"
              record={dnsRecords.sendMx}
              isVerified={domain.spfVerified}
            />
            <RecordRow purpose="SPF" record={dnsRecords.spf} isVerified={domain.spfVerified} />
            {dnsRecords.dkim.map((record) => (
              <RecordRow
                key={record.host}
                purpose="DKIM"
                record={record}
                isVerified={domain.dkimVerified}
              />
            ))}
            <RecordRow
              purpose="DMARC"
              record={dnsRecords.dmarc}
              isVerified={domain.dmarcVerified}
            />
          </Table>
          {dialog}
        </>
      )}
    </Loaded>
  );
}

interface RowProps {
  purpose: string;
  record: Schemas['MxRecord'] | Schemas['TxtRecord'];
  isVerified: boolean;
}

function RecordRow({ purpose, record, isVerified }: RowProps): ReactNode {
  return (
    <tr>
      <td>{purpose}</td>
      <td>{record.type === 'MX' ? `MX, priority\u00a0${record.priority}` : record.type}</td>
      <CopyCell text={record.host} what={`${purpose} host`} />
      <CopyCell text={record.value} what={`${purpose} value`} />
      <td>
        <Status value={isVerified ? 'verified' : 'pending'} />
      </td>
    </tr>
  );
}

function CopyCell({ text, what }: { text: string; what: string }): ReactNode {
  return (
    <td className="long dns-text">
      <div className="row">
        <code className="grow">{text}</code>
        <CopyButton text={text} what={what} />
      </div>
    </td>
  );
}

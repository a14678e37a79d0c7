import type { Message } from '@mailstead/client';
import { Forward, Reply, ReplyAll } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { useQueryString } from '../../ui/address-bar.ts';
import { useDialog } from '../../ui/dialog.tsx';
import { IconButton } from '../../ui/icon-button.tsx';
import { useShortcuts } from '../../ui/shortcuts.ts';
import { Tabs } from '../../ui/tabs.tsx';
import { Time } from '../../ui/time.tsx';
import { Compose, type Draft } from '../compose.tsx';
import { Facts } from './facts.tsx';
import { HtmlBody } from './html-body.tsx';
import { HeaderList, RawSource, TextBody } from './source.tsx';
import './message.css';

const TABS = [
  { id: 'html', name: 'HTML', Body: HtmlBody },
  { id: 'text', name: 'Text', Body: TextBody },
  { id: 'headers', name: 'Headers', Body: HeaderList },
  { id: 'raw', name: 'Raw', Body: RawSource },
];

export function MessageView({ message }: { message: Message }): ReactNode {
  const [params, withChanges] = useQueryString();
  const [dialog, open] = useDialog();
  const tabs = TABS.filter(({ id }) => id !== 'html' || message.bodyHtml);
  const tab = tabs.find(({ id }) => id === params.get('tab')) ?? tabs[0];
  const write = (kind: Draft['kind']) => () =>
    open(<Compose mailboxId={message.mailboxId} draft={{ kind, original: message }} />);
  useShortcuts({ r: write('reply'), a: write('replyAll'), f: write('forward') });

  const head = useRef<HTMLElement>(null);
  useEffect(() => void head.current?.scrollIntoView({ block: 'nearest' }), []);

  return (
    <article className="message">
      <header ref={head} className="stack tight">
        <div className="row wrap">
          <p className="grow">
            <strong>
              <bdi>{message.fromName || message.fromAddress}</bdi>
            </strong>{' '}
            {message.fromName && <bdi className="muted">{message.fromAddress}</bdi>}
          </p>
          <span className="small muted">
            <Time value={message.createdAt} />
          </span>
          <div className="row tight">
            <IconButton icon={Reply} label="Reply" onClick={write('reply')} />
            <IconButton icon={ReplyAll} label="Reply to all" onClick={write('replyAll')} />
            <IconButton icon={Forward} label="Forward" onClick={write('forward')} />
          </div>
        </div>
        <Facts message={message} />
      </header>
      <Tabs
        label="Format"
        tabs={tabs.map(({ id, name }) => ({
          name,
          to: withChanges({ tab: id }),
          isCurrent: id === tab?.id,
        }))}
      />
      {tab && <tab.Body message={message} />}
      {dialog}
    </article>
  );
}

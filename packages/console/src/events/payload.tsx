import type { ReactNode } from 'react';
import { CopyButton } from '../ui/copy.tsx';
import type { LoggedEvent } from './event.ts';

const KEYED_LINE = /^(\s*"\w+":)(.*)$/;
/** A mail's body is one long string, which would bury the other keys. */
const LONGEST_LINE = 400;

export function Payload({ event: { id, ...payload } }: { event: LoggedEvent }): ReactNode {
  const json = JSON.stringify(payload, null, 2);
  return (
    <div className="code-block payload">
      <pre>
        {json.split('\n').map((line, number) => (
          <Line key={number} line={line} />
        ))}
      </pre>
      <CopyButton text={json} what="payload" />
    </div>
  );
}

function Line({ line }: { line: string }): ReactNode {
  const [, key, value = line] = KEYED_LINE.exec(line) ?? [];
  return (
    <div>
      <span className="json-key">{key}</span>
      {value.slice(0, LONGEST_LINE)}
      {value.length > LONGEST_LINE && (
        <details>
          <summary>{(value.length - LONGEST_LINE).toLocaleString()} more characters</summary>
          {value.slice(LONGEST_LINE)}
        </details>
      )}
    </div>
  );
}

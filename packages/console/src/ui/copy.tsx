import { Check, Copy } from 'lucide-react';
import { type MouseEvent, type ReactNode, useState } from 'react';
import { IconButton } from './icon-button.tsx';
import { showToast } from './toast.tsx';

const CONFIRM_MS = 1500;

async function copy(text: string, beside: Element): Promise<void> {
  if (isSecureContext) return navigator.clipboard.writeText(text);
  // Over plain HTTP, browsers offer only the old way.
  const field = Object.assign(document.createElement('textarea'), { value: text });
  beside.after(field);
  field.select();
  document.execCommand('copy');
  field.remove();
}

export function CopyButton({ text, what }: { text: string; what: string }): ReactNode {
  const [isCopied, setIsCopied] = useState(false);
  const onClick = ({ currentTarget }: MouseEvent): void => {
    copy(text, currentTarget).then(
      () => {
        setIsCopied(true);
        setTimeout(() => setIsCopied(false), CONFIRM_MS);
      },
      () => showToast('The browser would not copy: select the text instead', 'bad'),
    );
  };
  return (
    <IconButton
      icon={isCopied ? Check : Copy}
      label={isCopied ? 'Copied' : `Copy ${what}`}
      onClick={onClick}
    />
  );
}

export function CodeBlock({ text, what }: { text: string; what: string }): ReactNode {
  return (
    <div className="code-block">
      <pre>{text}</pre>
      <CopyButton text={text} what={what} />
    </div>
  );
}

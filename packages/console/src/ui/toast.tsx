import { type ReactNode, useEffect, useState } from 'react';
import type { Tone } from './badge.tsx';
import { Notice } from './notice.tsx';

const SHOWN_MS = 6000;

let show: ((notice: ReactNode) => void) | undefined;

export function showToast(text: string, tone: Tone = 'good'): void {
  show?.(<Notice tone={tone}>{text}</Notice>);
}

export function Toast(): ReactNode {
  const [notice, setNotice] = useState<ReactNode>();
  useEffect(() => {
    show = setNotice;
    const timer = setTimeout(() => setNotice(null), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    <div className="toast" role="status">
      {notice}
    </div>
  );
}

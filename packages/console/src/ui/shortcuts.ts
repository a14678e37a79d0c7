import { useEffect, useEffectEvent } from 'react';

/** Single keys that act while no field or dialog has the keyboard. */
export function useShortcuts(actions: Record<string, () => void>): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const { key, target, ctrlKey, metaKey, altKey } = event;
    const isTyping = target instanceof Element && target.closest('input, textarea, select');
    const action = actions[key];
    if (
      !action ||
      isTyping ||
      ctrlKey ||
      metaKey ||
      altKey ||
      document.querySelector('dialog[open]')
    )
      return;
    event.preventDefault();
    action();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);
}

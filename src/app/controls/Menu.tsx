import { useId, useRef, type ReactNode, type ToggleEvent } from 'react';
import { Button } from './Button';
import type { IconName } from './Icon';

interface Props {
  label: string;
  /** With an icon, the label is not shown. */
  icon?: IconName;
  onOpen?(): void;
  children: ReactNode;
}

/** Buttons in a popover. The browser closes it on Escape or a click elsewhere, and handles the focus. */
export function Menu({ label, icon, onOpen, children }: Props): ReactNode {
  const id = useId();
  const anchor = useRef<HTMLSpanElement>(null);

  function place({ currentTarget: menu, newState }: ToggleEvent<HTMLElement>): void {
    if (newState !== 'open') return;
    const { right, top, bottom } = anchor.current!.getBoundingClientRect();
    const opensUp = bottom > 0.7 * innerHeight;
    const side = Math.min(document.documentElement.clientWidth - right, innerWidth - 270);
    menu.style.inset = opensUp
      ? `auto ${side}px ${innerHeight - top + 4}px auto`
      : `${bottom + 4}px ${side}px auto auto`;
    menu.onclick = ({ target }) => (target as Element).closest('button') && menu.hidePopover();
    onOpen?.();
  }

  return (
    <span ref={anchor}>
      <Button popoverTarget={id} {...(icon && { icon, label, look: 'quiet' })}>
        {!icon && label}
      </Button>
      <div id={id} className="menu" popover="auto" onBeforeToggle={place}>
        {children}
      </div>
    </span>
  );
}

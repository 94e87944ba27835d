import type { AnchorHTMLAttributes, MouseEvent, ReactNode } from 'react';
import { toFragment } from '../../settings/link';
import { changeSettings } from '../state/settings';
import type { FigureNumber } from './contents';

interface Props extends AnchorHTMLAttributes<HTMLAnchorElement> {
  figure: FigureNumber;
  onOpen?(): void;
}

/** Its address names the figure alone. A plain click leaves the user's sliders as they are. */
export function FigureLink({ figure, onOpen, children, ...rest }: Props): ReactNode {
  const values = { view: 'gallery', figure } as const;
  function open(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    onOpen?.();
    changeSettings(values);
  }
  return (
    <a href={toFragment(values)} onClick={open} {...rest}>
      {children}
    </a>
  );
}

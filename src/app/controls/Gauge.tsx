import type { CSSProperties, ReactNode } from 'react';

interface Props {
  /** How much of the bar is filled, from 0 to 1. */
  share: number;
  /** A CSS colour, if not the page's accent. */
  fill?: string;
  children: ReactNode;
}

/** A reading with a bar under it. */
export function Gauge({ share, fill, children }: Props): ReactNode {
  return (
    <span className="gauge" style={{ '--share': share || 0, '--fill': fill } as CSSProperties}>
      {children}
    </span>
  );
}

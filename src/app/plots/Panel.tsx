import { useId, type PointerEventHandler, type ReactNode } from 'react';
import { Markup } from '../controls/Markup';

export interface PanelProps {
  title: string;
  /** Controls beside the title. */
  tools?: ReactNode;
  /** One line on what to look for. */
  caption?: string;
  className?: string;
  children?: ReactNode;
  onPointerDown?: PointerEventHandler;
}

export function Panel({
  title,
  tools,
  caption,
  className = '',
  children,
  onPointerDown,
}: PanelProps): ReactNode {
  const id = useId();
  return (
    <section className={`panel ${className}`} aria-labelledby={id} onPointerDownCapture={onPointerDown}>
      <div className="panel-head">
        <h2 id={id}>
          <Markup text={title} />
        </h2>
        {tools && <div className="tools">{tools}</div>}
      </div>
      {children}
      {caption && (
        <p className="caption">
          <Markup text={caption} />
        </p>
      )}
    </section>
  );
}

import { useId, useRef, type PointerEventHandler, type ReactNode } from 'react';
import { Button } from '../controls/Button';
import { Markup } from '../controls/Markup';
import { useListedPanel } from '../state/panels';
import { useFilling } from './use-filling';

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
  const element = useRef<HTMLElement>(null);
  const [fills, toggleFilling] = useFilling(element);
  useListedPanel(element);
  return (
    <section
      ref={element}
      className={`panel ${className}${fills ? ' filling' : ''}`}
      aria-labelledby={id}
      onPointerDownCapture={onPointerDown}
    >
      <div className="panel-head">
        <h2 id={id} aria-level={fills ? 1 : undefined}>
          <Markup text={title} />
        </h2>
        <div className="tools">
          <Button
            icon={fills ? 'close' : 'fill'}
            look="quiet"
            className="fill"
            label={fills ? 'Leave the full screen' : 'Fill the screen'}
            aria-describedby={id}
            onClick={toggleFilling}
          />
          {tools}
        </div>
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

import { useEffect, useId, useRef, type ReactNode } from 'react';
import { Button } from './Button';

interface Props {
  title: string;
  narrow?: boolean;
  onClose(): void;
  children: ReactNode;
}

/** Open for as long as it is mounted. The browser keeps the focus inside, and returns it afterwards. */
export function Dialog({ title, narrow, onClose, children }: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    dialog.current!.showModal();
    return () => opener?.focus();
  }, []);
  return (
    <dialog
      ref={dialog}
      className={narrow ? 'dialog narrow' : 'dialog'}
      aria-labelledby={id}
      closedby="any"
      onClose={(event) => event.target === dialog.current && onClose()}
    >
      <div className="panel-head">
        <h2 id={id}>{title}</h2>
        <Button icon="close" look="quiet" label="Close" onClick={onClose} />
      </div>
      {children}
    </dialog>
  );
}

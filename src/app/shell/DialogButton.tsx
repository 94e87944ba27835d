import { Suspense, useState, type ComponentType, type ReactNode } from 'react';
import { Button } from '../controls/Button';
import { ErrorBoundary } from './ErrorBoundary';

/** Opens a dialog whose code is loaded on demand. */
export function DialogButton({
  label,
  dialog: Content,
}: {
  label: string;
  dialog: ComponentType<{ onClose(): void }>;
}): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {label}
      </Button>
      {open && (
        <ErrorBoundary>
          <Suspense>
            <Content onClose={() => setOpen(false)} />
          </Suspense>
        </ErrorBoundary>
      )}
    </>
  );
}

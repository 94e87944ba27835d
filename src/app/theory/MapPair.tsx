import { lazy, Suspense, useRef, type ReactNode } from 'react';
import { Button } from '../controls/Button';
import { PickingPanel } from '../patch/PickingPanel';
import type { MapFigure } from '../plots/figure';
import { PlotPanel } from '../plots/PlotPanel';
import { changeSettings, useSetting } from '../state/settings';

const PatchPanel = lazy(() => import('../patch/PatchPanel'));

interface Shown {
  title: string;
  figure: MapFigure | undefined;
  caption: string;
}

/** A spectrum beside the bare one. Choosing a k on it puts the patch of density in the bare one's place. */
export function MapPair({ bare, chosen }: { bare?: Shown; chosen: Shown }): ReactNode {
  const ripple = useSetting('ripple');
  const grid = useRef<HTMLDivElement>(null);
  const show = (values: { k?: number }): void => {
    changeSettings({ ...values, ripple: true });
    // On a phone the patch is above the spectrum, and may be out of sight.
    grid.current!.firstElementChild!.scrollIntoView({ block: 'nearest' });
  };
  return (
    <div ref={grid} className={bare || ripple ? 'grid' : 'grid one'}>
      {ripple ? (
        <Suspense fallback={<div className="panel" />}>
          <PatchPanel />
        </Suspense>
      ) : (
        bare && <PlotPanel {...bare} />
      )}
      <PickingPanel
        {...chosen}
        marksK={ripple}
        onPick={(k) => show({ k })}
        tools={
          <>
            {ripple && <span className="note">Click the plot to choose k.</span>}
            <Button look="link" onClick={() => (ripple ? changeSettings({ ripple: false }) : show({}))}>
              {ripple ? 'Hide the ripple' : 'See it move'}
            </Button>
          </>
        }
      />
    </div>
  );
}

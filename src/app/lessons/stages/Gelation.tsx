import { useMemo, useState, type ReactNode } from 'react';
import { indexOfNearest } from '../../../numerics/arrays';
import { compositionOf } from '../../../settings/mixture';
import type { RunStatus } from '../../../workflows/run/run';
import { PlotPanel } from '../../plots/PlotPanel';
import { useLive } from '../../state/live';
import { bridgesPerChain, clusterFigure } from '../figures';
import { useStart } from '../use-start';
import { BesideBox } from './BesideBox';

/** It is read once, since a long history is thinned. */
function useBridgesAtGelPoint(
  { gelStep, history = [] }: Partial<RunStatus>,
  chains: number,
): number | undefined {
  const [found, setFound] = useState<{ gelStep?: number; bridges?: number }>({});
  if (gelStep !== found.gelStep) {
    const steps = history.map(({ step }) => step);
    setFound({
      gelStep,
      bridges: gelStep && bridgesPerChain(history[indexOfNearest(steps, gelStep)], chains),
    });
  }
  return found.bridges;
}

export function Gelation(): ReactNode {
  const { chainsA, chainsB } = compositionOf(useStart('gelation'));
  const chains = chainsA + chainsB;
  const status = useLive((live) => live.status);
  const gelledAt = useBridgesAtGelPoint(status ?? {}, chains);
  return (
    <BesideBox>
      <PlotPanel
        title="The largest cluster"
        figure={useMemo(
          () => clusterFigure(status?.history ?? [], chains, gelledAt),
          [status, chains, gelledAt],
        )}
        caption="Each dot is one moment of the simulation."
      />
    </BesideBox>
  );
}

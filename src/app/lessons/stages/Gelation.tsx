import { useMemo, useState, type ReactNode } from 'react';
import { indexOfNearest } from '../../../numerics/arrays';
import { compositionOf } from '../../../settings/mixture';
import type { RunStatus } from '../../../workflows/run/run';
import { PlotPanel } from '../../plots/PlotPanel';
import { useLive } from '../../state/live';
import { bridgesPerChain, clusterFigure } from '../figures';
import { lessonStart } from '../visit';
import { BesideBox } from './BesideBox';

const { chainsA, chainsB } = compositionOf(lessonStart('gelation'));
const CHAINS = chainsA + chainsB;

/** It is read once, since a long history is thinned. */
function useBridgesAtGelPoint({ gelStep, history = [] }: Partial<RunStatus>): number | undefined {
  const [found, setFound] = useState<{ gelStep?: number; bridges?: number }>({});
  if (gelStep !== found.gelStep) {
    const steps = history.map(({ step }) => step);
    setFound({
      gelStep,
      bridges: gelStep && bridgesPerChain(history[indexOfNearest(steps, gelStep)], CHAINS),
    });
  }
  return found.bridges;
}

export function Gelation(): ReactNode {
  const status = useLive((live) => live.status);
  const gelledAt = useBridgesAtGelPoint(status ?? {});
  return (
    <BesideBox>
      <PlotPanel
        title="The largest cluster"
        figure={useMemo(() => clusterFigure(status?.history ?? [], CHAINS, gelledAt), [status, gelledAt])}
        caption="Each dot is one moment of the simulation."
      />
    </BesideBox>
  );
}

import { useCallback, useMemo, type ReactNode } from 'react';
import type { Motion } from '../../analysis/tracers';
import { SPECIES, type Species } from '../../model/species';
import type { Line, LineFigure } from '../plots/figure';
import { PlotPanel } from '../plots/PlotPanel';
import { useSetting } from '../state/settings';
import { useTheory, type Theory } from '../state/theory';
import { obstacleTo } from '../../theory/chains/request';
import { ChainNote } from '../compare/ChainNote';
import { nearestShell } from '../compare/shape-figures';
import { ShellSelect } from '../compare/ShellSelect';
import { having, type ResultsProps, type ShownRun } from './runs';
import { cutAt, titled, unitOf } from './units';

const NAMES: Record<Species, string> = { A: 'A', B: 'B', X: 'Linker beads' };

/** A line for each species of each run; a second run is dashed. */
function speciesLines(runs: ShownRun[], pick: (motion: Motion, species: Species) => number[]): Line[] {
  return having(runs, 'motion').flatMap(({ look, value }, run) =>
    SPECIES.filter((species) => value.species[species].tracers > 0).map((species) => ({
      name: run === 0 ? NAMES[species] : `${NAMES[species]}, ${look.name.toLowerCase()}`,
      colour: species,
      style: run === 0 ? 'solid' : 'dashed',
      x: value.time.slice(1),
      y: pick(value, species).slice(1),
    })),
  );
}

/** The chain model for A and the linkers, and for B if it is unlike A, or else for the control's A. */
function useChainDisplacements([run, control]: ShownRun[]): Line[] | undefined {
  const time = run.result.motion?.time;
  const [chain, ofControl] = [run.chain, control?.chain];
  const whose = control?.isTwin ? 'twin’s' : 'control’s';
  const ask = useCallback(
    async (theory: Theory) => {
      const x = time!.slice(1);
      const line = (name: string, species: Species, y: number[]): Line => ({
        name: `Chain model, ${name}`,
        colour: species,
        style: 'dotted',
        x,
        y,
      });
      const { msd } = await theory.chainCurves(chain!, [], x);
      const lines = [line('A', 'A', msd.A), line('linker', 'X', msd.X)];
      if (Math.abs(msd.B.at(-1)! / msd.A.at(-1)! - 1) > 0.1) return [...lines, line('B', 'B', msd.B)];
      if (!ofControl || obstacleTo(ofControl)) return lines;
      return [
        ...lines,
        {
          ...line(`${whose} A`, 'A', (await theory.chainCurves(ofControl, [], x)).msd.A),
          colour: 'grey' as const,
        },
      ];
    },
    [time, chain, ofControl, whose],
  );
  return useTheory(time && chain && !obstacleTo(chain) ? ask : undefined);
}

export function MotionPanels({ runs, waiting }: ResultsProps): ReactNode {
  const k = useSetting('k');
  const { units } = runs[0];
  const shells = runs[0].result.motion?.q;
  const offered = shells && { shells: shells.map((q) => ({ q })) };
  const shell = offered ? nearestShell(offered, k) : 0;
  const predicted = useChainDisplacements(runs);
  const figures = useMemo((): LineFigure[] => {
    if (!shells) return [];
    const x = { title: titled('t', 'time', units), scale: 'log' } as const;
    const run = runs[0].look.name;
    return [
      {
        kind: 'lines',
        x,
        y: { title: titled('⟨Δr²⟩', 'area', units), scale: 'log' },
        lines: [
          ...speciesLines(runs, (motion, species) => motion.species[species].msd),
          ...(predicted ?? []),
        ],
        facts: { run },
      },
      {
        kind: 'lines',
        x,
        y: { title: 'F_{self}(q,t)', scale: 'linear', range: [-0.1, 1.05] },
        lines: speciesLines(runs, (motion, species) => motion.species[species].selfF[shell]),
        facts: { run, cut: cutAt('q', shells[shell], units) },
      },
    ];
  }, [runs, shells, shell, predicted, units]);
  return (
    <>
      <div className="grid fitted">
        <PlotPanel
          title="Mean squared displacement"
          figure={figures[0]}
          waiting={waiting}
          caption={`Slope 2 is free flight and 1 is diffusion; a network holds beads below that. Up to 200 beads of each kind.${predicted ? ' The chain model’s bonds can stretch, so it mostly runs high.' : ''}`}
        />
        <PlotPanel
          title="Self part"
          tools={offered && <ShellSelect spectra={offered} unit={unitOf('waveNumber', units)} />}
          figure={figures[1]}
          waiting={waiting}
          caption="Falls from 1 as single beads move further than 1/q."
        />
      </div>
      {runs[0].chain && <ChainNote chain={runs[0].chain} />}
    </>
  );
}

import { useMemo, type ReactNode } from 'react';
import type { Blend } from '../../../model/contrast';
import { isCrossPair, PAIRS, type Pair } from '../../../model/species';
import { PARAMETERS } from '../../../settings/settings';
import type { Surfaces } from '../../../workers/theory-api';
import { Choice, Flag } from '../../controls/Choice';
import { NumberControl } from '../../controls/NumberControl';
import { PairOrContrast } from '../../controls/PairOrContrast';
import type { MapFigure } from '../../plots/figure';
import { PlotPanel } from '../../plots/PlotPanel';
import { useLiveChain } from '../../state/live-chain';
import { ChainNote } from '../../compare/ChainNote';
import { useSetting, useSettings } from '../../state/settings';
import { CurvePanel, useSystemVariants } from '../CurvePanel';
import { ContrastMaps } from '../ContrastMaps';
import { subscripted } from '../labels';
import { MapPair } from '../MapPair';
import { useBlend } from '../use-blend';
import { surfaceFigure } from '../surface-figure';
import { useSurfaces } from '../use-surfaces';

function Cuts({ blend }: { blend?: Blend }): ReactNode {
  const variants = useSystemVariants();
  return (
    <div className="grid">
      <CurvePanel quantity="frequencyCut" variants={variants} blend={blend} />
      <CurvePanel quantity="waveNumberCut" variants={variants} blend={blend} />
    </div>
  );
}

const PAIR_CAPTIONS: Record<Pair, string> = {
  AA: 'Polymer A with itself.',
  BB: 'Polymer B with itself.',
  XX: 'Linkers with themselves.',
  AB: 'A with B: positive where they move together.',
  AX: 'A with the linkers.',
  BX: 'B with the linkers.',
};

function AllSix(): ReactNode {
  const { system, ratio } = useSettings('system', 'ratio');
  const surfaces = useSurfaces('all', system);
  const figures = useMemo(
    () =>
      surfaces && PAIRS.map((pair) => surfaceFigure(surfaces, pair, 'heatmap', ratio ? 'ratio' : 'chosen')),
    [surfaces, ratio],
  );
  return (
    <div className="grid three">
      {PAIRS.map((pair, n) => (
        <PlotPanel
          key={pair}
          title={`${subscripted('S', pair)}(k,ω)`}
          figure={figures?.[n]}
          caption={`${PAIR_CAPTIONS[pair]} ${system === 'chains' ? 'Chain model, per bead.' : 'Paper’s units.'}`}
        />
      ))}
    </div>
  );
}

/** Without interactions a cross term is zero, so its first species stands beside it. */
function besideBare(surfaces: Surfaces, kind: MapFigure['kind'], ratio: boolean): MapFigure[] {
  const [pair, diagonal = pair] = surfaces.request.pairs;
  const bare = surfaceFigure(surfaces, diagonal, kind, 'bare');
  const chosen = surfaceFigure(surfaces, pair, kind, ratio ? 'ratio' : 'chosen');
  if (chosen.z.scale !== 'log') return [bare, chosen];
  return [bare, chosen].map((figure, n, both) => ({
    ...figure,
    z: { ...figure.z, include: both[1 - n].z.values },
  }));
}

function Maps({ kind }: { kind: MapFigure['kind'] }): ReactNode {
  const { pair, system, ratio } = useSettings('pair', 'system', 'ratio');
  const surfaces = useSurfaces(pair, system);
  const figures = useMemo(() => surfaces && besideBare(surfaces, kind, ratio), [surfaces, kind, ratio]);
  const name = PARAMETERS.system.options[system];
  const bare = {
    title: 'Bare',
    figure: figures?.[0],
    caption: `Free diffusion: a tall, narrow peak at small k and ω.${isCrossPair(pair) ? ' Bare cross terms are zero.' : ''} Paper’s units.`,
  };
  if (system === 'bare' && !isCrossPair(pair)) return <MapPair chosen={bare} />;
  const caption = ratio
    ? `1 means no change.${isCrossPair(pair) ? ' A cross term is divided by the geometric mean of its two bare spectra.' : ''}`
    : system === 'chains'
      ? `${PAIR_CAPTIONS[pair]} Per bead, in the simulation’s units.`
      : `${PAIR_CAPTIONS[pair]} Interactions cap the peak and widen it. Paper’s units.`;
  return (
    <MapPair
      bare={bare}
      chosen={{ title: ratio ? `${name} over bare` : name, figure: figures?.[1], caption }}
    />
  );
}

function LiveChainNote(): ReactNode {
  return <ChainNote chain={useLiveChain()} pair={useSetting('pair')} />;
}

export function Spectrum(): ReactNode {
  const { display, system } = useSettings('display', 'system');
  const blend = useBlend();
  return (
    <>
      <div className="toolbar">
        <Choice name="display" />
        {display !== 'all' && <PairOrContrast />}
        <Choice name="axes" />
        {display === 'cuts' ? (
          <>
            <NumberControl name="k" />
            <NumberControl name="omega" />
          </>
        ) : (
          <>
            <Choice name="system" look="select" />
            {system !== 'bare' && <Flag name="ratio" />}
          </>
        )}
      </div>
      {display === 'cuts' ? (
        <Cuts blend={blend} />
      ) : display === 'all' ? (
        <AllSix />
      ) : blend ? (
        <ContrastMaps kind={display} blend={blend} />
      ) : (
        <Maps kind={display} />
      )}
      {system === 'chains' && display !== 'cuts' && <LiveChainNote />}
    </>
  );
}

// What is drawn for each figure.
import type { ComponentType, ComponentProps, ReactNode } from 'react';
import type { FigureNumber } from './contents';
import {
  CROSS_PAIRS,
  mapPanels,
  OWN_PAIRS,
  panelsAgainstOmega,
  panelsAgainstQ,
  vectorsPanel,
} from './panels';
import { RatesTable } from './RatesTable';
import {
  FromPrecomputed,
  LinksFigure,
  OrderFigure,
  PersistenceTable,
  SnapshotsFigure,
  SpectraFigure,
  type StudyProps,
} from './SimulatedFigures';
import { JoinedBeads, KindsOfLink, OneLinker } from './sketches/linkers';
import { ReactionKey, Reactions } from './sketches/reactions';
import { TheoryFigure } from './TheoryFigure';

function ofStudy(figure: ComponentType<StudyProps>): ReactNode {
  return <FromPrecomputed convention="species" figure={figure} />;
}

function ofSpectra(panelsOf: ComponentProps<typeof SpectraFigure>['panelsOf']): ReactNode {
  const Figure = ({ study }: StudyProps): ReactNode => <SpectraFigure study={study} panelsOf={panelsOf} />;
  return <FromPrecomputed convention="dynasor" figure={Figure} />;
}

export const BODIES: Record<FigureNumber, ReactNode> = {
  1: <OneLinker />,
  2: <JoinedBeads />,
  3: <KindsOfLink kinds={['AB', 'AA', 'BB']} />,
  4: <KindsOfLink kinds={['AA']} />,
  5: <KindsOfLink kinds={['AB']} />,
  6: <TheoryFigure system="bare" />,
  7: <TheoryFigure system="linked" />,
  8: ofStudy(SnapshotsFigure),
  9: ofStudy(LinksFigure),
  I: ofStudy(PersistenceTable),
  10: ofStudy(OrderFigure),
  11: ofSpectra(panelsAgainstQ),
  12: ofSpectra(panelsAgainstOmega),
  13: <ReactionKey />,
  14: <Reactions reactions={[['A'], ['B']]} />,
  15: (
    <Reactions
      reactions={[
        ['A', 'B'],
        ['B', 'A'],
      ]}
    />
  ),
  16: (
    <Reactions
      reactions={[
        ['A', 'A'],
        ['B', 'B'],
      ]}
    />
  ),
  II: <RatesTable />,
  17: ofSpectra(([{ spectra }]) => [vectorsPanel(spectra)]),
  18: ofSpectra((datasets, maps) => mapPanels(datasets, OWN_PAIRS, maps)),
  19: ofSpectra((datasets, maps) => mapPanels(datasets, CROSS_PAIRS, maps)),
};

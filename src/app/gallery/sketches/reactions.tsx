// Sketches of the reaction templates: the beads that a reaction looks at, before and after it.
import { Fragment, type ReactNode } from 'react';
import { range } from '../../../numerics/arrays';
import type { Colour } from '../../plots/palette';
import { Arrow, Bead, Label, Sketch, Stroke, type Point } from './parts';

type Polymer = 'A' | 'B';

const LINK_COLOURS: Record<Polymer, Colour> = { A: 'purple', B: 'green' };
const BOND = 3.5;
const SPACING = 36;

/** Five monomers, numbered from `first`. Dashes lead on to the rest of the chain. */
function Strand({ polymer, y, first }: { polymer: Polymer; y: number; first: number }): ReactNode {
  return (
    <>
      <Stroke from={[-2.8 * SPACING, y]} to={[2.8 * SPACING, y]} colour={polymer} dashed />
      <Stroke from={[-2 * SPACING, y]} to={[2 * SPACING, y]} colour={polymer} width={BOND} />
      {range(5).map((n) => (
        <Fragment key={n}>
          <Bead at={[(n - 2) * SPACING, y]} colour={polymer} />
          <Label at={[(n - 2) * SPACING, y + (first === 1 ? -15 : 25)]}>{first + n}</Label>
        </Fragment>
      ))}
    </>
  );
}

/** A linker under one strand, or between two. `links` of its ends are bound, the upper one first. */
function Template({ polymers, links, x }: { polymers: Polymer[]; links: number; x: number }): ReactNode {
  const heights = [32, 68, 104, 140];
  const at = (n: number): Point => [0, heights[n]];
  return (
    <g transform={`translate(${x})`}>
      {polymers.slice(0, links).map((polymer, n) => (
        <Stroke key={n} from={at(2 * n)} to={at(2 * n + 1)} colour={LINK_COLOURS[polymer]} width={BOND} />
      ))}
      {polymers.map((polymer, n) => (
        <Strand key={n} polymer={polymer} y={heights[3 * n]} first={n ? 8 : 1} />
      ))}
      <Stroke from={at(1)} to={at(2)} colour="X" width={BOND} />
      {[1, 2].map((n) => (
        <Fragment key={n}>
          <Bead at={at(n)} colour="X" />
          <Label at={[20, heights[n] + 5]}>{5 + n}</Label>
        </Fragment>
      ))}
    </g>
  );
}

/** Each reaction binds a linker to the last polymer named. It already holds any that comes before. */
export function Reactions({ reactions }: { reactions: Polymer[][] }): ReactNode {
  return (
    <div className="figure-panels stacked">
      {reactions.map((polymers) => {
        const [held, target] = polymers.length > 1 ? polymers : [undefined, polymers[0]];
        const title = held ? `A linker on ${held} binds to ${target}` : `A free linker binds to ${target}`;
        return (
          <Sketch
            key={title}
            title={title}
            size={[520, held ? 175 : 125]}
            description={`${title}: a bond joins beads ${held ? '7 and 10' : '3 and 6'}. The reverse reaction breaks it.`}
          >
            <Template polymers={polymers} links={polymers.length - 1} x={110} />
            <Arrow from={[232, 78]} to={[288, 78]} />
            <Arrow from={[288, 94]} to={[232, 94]} />
            <Template polymers={polymers} links={polymers.length} x={410} />
          </Sketch>
        );
      })}
    </div>
  );
}

const BEADS: [string, Colour][] = [
  ['Monomer of A', 'A'],
  ['Monomer of B', 'B'],
  ['Linker bead', 'X'],
];
const BONDS: [string, Colour][] = [
  ['Bond along A', 'A'],
  ['Bond along B', 'B'],
  ['The linker’s own bond', 'X'],
  ['Link to A', LINK_COLOURS.A],
  ['Link to B', LINK_COLOURS.B],
];

export function ReactionKey(): ReactNode {
  const names = [...BEADS, ...BONDS].map(([name]) => name);
  return (
    <Sketch
      title="Beads and bonds"
      size={[520, 160]}
      description={`A colour for each of: ${names.join(', ')}.`}
    >
      {BEADS.map(([name, colour], n) => (
        <Fragment key={name}>
          <Bead at={[70, 20 + 30 * n]} colour={colour} />
          <Label at={[90, 25 + 30 * n]} start>
            {name}
          </Label>
        </Fragment>
      ))}
      {BONDS.map(([name, colour], n) => (
        <Fragment key={name}>
          <Stroke from={[260, 20 + 30 * n]} to={[296, 20 + 30 * n]} colour={colour} width={BOND} />
          <Label at={[308, 25 + 30 * n]} start>
            {name}
          </Label>
        </Fragment>
      ))}
    </Sketch>
  );
}

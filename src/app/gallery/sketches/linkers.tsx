// Sketches of the theory's linkers, and of what they join.
import type { ReactNode } from 'react';
import { range } from '../../../numerics/arrays';
import type { LegendEntry } from '../../plots/legend-entries';
import { LINK_LOOKS } from '../../simulation/LinksPanel';
import { Arrow, Bead, Label, Linker, Sketch, type Point } from './parts';

const ORIGIN: Point = [160, 205];

function Dumbbell(): ReactNode {
  return (
    <>
      <Linker from={[60, 80]} to={[260, 80]} radius={13} />
      <Bead at={ORIGIN} colour="text" radius={3} />
      <Label at={[160, 224]}>Origin</Label>
    </>
  );
}

export function OneLinker(): ReactNode {
  return (
    <div className="figure-panels">
      <Sketch
        title="By its two ends"
        size={[320, 235]}
        description="Two beads on a spring, with an arrow from the origin to each."
      >
        <Dumbbell />
        <Label at={[160, 52]}>κ</Label>
        <Arrow from={ORIGIN} to={[71, 94]} />
        <Arrow from={ORIGIN} to={[249, 94]} />
        <Label at={[95, 160]}>y₁(t)</Label>
        <Label at={[228, 160]}>y₂(t)</Label>
      </Sketch>
      <Sketch
        title="By its centre and extension"
        size={[320, 235]}
        description="The same linker, with an arrow from the origin to its centre, and one from end to end."
      >
        <Dumbbell />
        <Arrow from={ORIGIN} to={[160, 98]} />
        <Arrow from={[60, 50]} to={[260, 50]} />
        <Label at={[182, 160]}>Y(t)</Label>
        <Label at={[160, 38]}>y(t)</Label>
      </Sketch>
    </div>
  );
}

/** Pairs of beads, counted row by row. */
const JOINED = [
  [0, 1],
  [2, 6],
  [5, 9],
  [7, 11],
  [8, 12],
  [14, 15],
];

export function JoinedBeads(): ReactNode {
  const beads = range(16).map((n): Point => [140 + 80 * (n % 4), 30 + 80 * Math.floor(n / 4)]);
  return (
    <Sketch
      title="At one instant"
      size={[520, 300]}
      description="Sixteen beads in a square. Six linkers each join two neighbours."
      legend={[
        { name: 'Bead', colour: 'B', style: 'points' },
        { name: 'Linker', colour: 'X' },
      ]}
    >
      {beads.map((at, n) => (
        <Bead key={n} at={at} colour="B" radius={14} />
      ))}
      {JOINED.map(([first, second]) => (
        <Linker key={first} from={beads[first]} to={beads[second]} />
      ))}
    </Sketch>
  );
}

type Kind = 'AB' | 'AA' | 'BB';

const site = (row: number, n: number): Point => [35 + 50 * n, row + 10 * Math.sin(1.1 * n + row)];
const SITES = { A: range(10).map((n) => site(70, n)), B: range(10).map((n) => site(170, n)) };

const LINKS: Record<Kind, { name: string; ends: [Point, Point][] }> = {
  AB: {
    name: 'A to B, with the weight exp ε',
    ends: [
      [SITES.A[2], SITES.B[2]],
      [SITES.A[6], SITES.B[7]],
    ],
  },
  AA: {
    name: 'A to A, with exp μ_A',
    ends: [
      [SITES.A[0], SITES.A[1]],
      [SITES.A[7], SITES.A[8]],
    ],
  },
  BB: {
    name: 'B to B, with exp μ_B',
    ends: [
      [SITES.B[4], SITES.B[5]],
      [SITES.B[8], SITES.B[9]],
    ],
  },
};

const FREE: [Point, Point][] = [
  [
    [40, 130],
    [85, 112],
  ],
  [
    [205, 108],
    [250, 128],
  ],
  [
    [420, 128],
    [468, 118],
  ],
  [
    [150, 28],
    [198, 20],
  ],
];

/** Sites of A above those of B, with links of these kinds and some free linkers. */
export function KindsOfLink({ kinds }: { kinds: Kind[] }): ReactNode {
  const species = (['A', 'B'] as const).filter((name) => kinds.some((kind) => kind.includes(name)));
  const legend: LegendEntry[] = [
    ...species.map((name): LegendEntry => ({ name: `Site of ${name}`, colour: name, style: 'hollow' })),
    ...kinds.map((kind) => ({ name: LINKS[kind].name, colour: LINK_LOOKS[kind].colour })),
    { name: 'Free linker', colour: LINK_LOOKS.free.colour },
  ];
  return (
    <Sketch
      title="Linkers among attachment sites"
      size={[520, species.length > 1 ? 205 : 155]}
      description={`A row of sites for each polymer, free linkers, and links of the kinds ${kinds.join(', ')}.`}
      legend={legend}
    >
      {species.flatMap((name) =>
        SITES[name].map((at, n) => <Bead key={name + n} at={at} colour={name} hollow />),
      )}
      {kinds.flatMap((kind) =>
        LINKS[kind].ends.map(([from, to], n) => (
          <Linker key={kind + n} from={from} to={to} colour={LINK_LOOKS[kind].colour} />
        )),
      )}
      {FREE.map(([from, to], n) => (
        <Linker key={n} from={from} to={to} colour={LINK_LOOKS.free.colour} />
      ))}
    </Sketch>
  );
}

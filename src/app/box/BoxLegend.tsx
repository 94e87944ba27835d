import type { ReactNode } from 'react';
import type { Settings } from '../../settings/settings';
import { Legend } from '../plots/Legend';
import type { LegendEntry } from '../plots/legend-entries';
import { useSetting } from '../state/settings';
import { MOTOR_COLOUR, POLARITY_COLOURS } from './colours';

const POLYMER_LEGEND: LegendEntry[] = [
  { name: 'Polymer A', colour: 'A', style: 'points' },
  { name: 'Polymer B', colour: 'B', style: 'points' },
];
const LINKER: LegendEntry = { name: 'Linker', colour: 'X', style: 'points' };
export const SPECIES_LEGEND = [...POLYMER_LEGEND, LINKER];

const CLUSTER_LEGEND: LegendEntry[] = [
  { name: 'Largest cluster', colour: 'purple', style: 'points' },
  { name: 'Others, each its colour', colour: 'green', style: 'points' },
  { name: 'Unattached', colour: 'axis', style: 'points' },
];

const POLARITY_LEGEND = ['Minus end', 'Middle', 'Plus end'].map((name, n): LegendEntry => ({
  name,
  colour: POLARITY_COLOURS[n],
  style: 'points',
}));

const MOTOR: LegendEntry = { name: 'Motor', colour: MOTOR_COLOUR, style: 'points' };
const JOINS_UNLIKE: LegendEntry = { name: 'Joins A to B', colour: 'purple', style: 'points' };
const OUTSIDE_GEL: LegendEntry = { name: 'Pale: not in the gel', colour: 'axis', style: 'points' };

function linkerLegend(motorShare: number): LegendEntry[] {
  if (motorShare === 0) return [LINKER];
  return motorShare < 1 ? [MOTOR, { ...LINKER, name: 'Passive linker' }] : [MOTOR];
}

interface Marks {
  marksGel?: boolean;
  motorShare?: number;
}

export function boxLegend(colour: Settings['colour'], { marksGel, motorShare = 0 }: Marks): LegendEntry[] {
  if (colour === 'cluster') return CLUSTER_LEGEND;
  const linkers = linkerLegend(motorShare);
  if (colour === 'polarity') return [...POLARITY_LEGEND, ...linkers];
  const ofGel = motorShare < 1 ? [JOINS_UNLIKE, OUTSIDE_GEL] : [OUTSIDE_GEL];
  return [...POLYMER_LEGEND, ...linkers, ...(marksGel ? ofGel : [])];
}

export function BoxLegend(marks: Marks): ReactNode {
  return <Legend entries={boxLegend(useSetting('colour'), marks)} />;
}

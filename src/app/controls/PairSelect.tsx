import type { ReactNode } from 'react';
import type { PerPair } from '../../model/species';
import { Choice } from './Choice';

const SPELT_OUT: PerPair<string> = {
  AA: 'AA: polymer A',
  BB: 'BB: polymer B',
  XX: 'ρρ: linkers',
  AB: 'AB: A, B',
  AX: 'Aρ: A, linkers',
  BX: 'Bρ: B, linkers',
};

/** The pair as one list, for the head of a panel. */
export function PairSelect(): ReactNode {
  return <Choice name="pair" look="select" names={SPELT_OUT} />;
}

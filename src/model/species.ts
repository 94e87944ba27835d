/** Polymer A, polymer B and the cross-linker, which the paper calls ρ. */
export const SPECIES = ['A', 'B', 'X'] as const;
export type Species = (typeof SPECIES)[number];

/** The six distinct entries of a symmetric matrix over the species. */
export const PAIRS = ['AA', 'BB', 'XX', 'AB', 'AX', 'BX'] as const;
export type Pair = (typeof PAIRS)[number];
export type PerPair<T> = Record<Pair, T>;

export const PAIR_INDICES: PerPair<readonly [number, number]> = {
  AA: [0, 0],
  BB: [1, 1],
  XX: [2, 2],
  AB: [0, 1],
  AX: [0, 2],
  BX: [1, 2],
};

export function isCrossPair(pair: Pair): boolean {
  return pair[0] !== pair[1];
}

/** Each of a pair's two species with itself. */
export function diagonalsOf(pair: Pair): Pair[] {
  return PAIR_INDICES[pair].map((species) => PAIRS[species]);
}

export function perPair<T>(make: (pair: Pair, index: number) => T): PerPair<T> {
  return {
    AA: make('AA', 0),
    BB: make('BB', 1),
    XX: make('XX', 2),
    AB: make('AB', 3),
    AX: make('AX', 4),
    BX: make('BX', 5),
  };
}

export function perSpecies<T>(make: (species: Species, index: number) => T): Record<Species, T> {
  return { A: make('A', 0), B: make('B', 1), X: make('X', 2) };
}

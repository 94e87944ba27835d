import { InputError, quote } from '../../base/input-error';
import { SPECIES, type Species } from '../../model/species';
import type { Outline } from './survey';

/** The species of each type. Types that it leaves out are not analysed. */
export type SpeciesMap = Map<string, Species>;

const USUAL: Record<string, Species> = { 1: 'A', 2: 'B', 3: 'X', A: 'A', B: 'B', X: 'X' };
const MAX_LISTED = 12;

export function listTypes({ types }: Pick<Outline, 'types'>): string {
  const names = types
    .slice(0, MAX_LISTED)
    .map(({ name, aliases }) => quote(name) + (aliases.length ? ` (${aliases.map(quote).join(', ')})` : ''));
  return names.join(', ') + (types.length > MAX_LISTED ? ', …' : '');
}

/** For one type alone, or types named 1, 2, 3 or A, B, X. Any others need the user's word. */
export function usualSpecies({ types }: Outline): SpeciesMap | undefined {
  if (types.every(({ name }) => Object.hasOwn(USUAL, name)))
    return new Map(types.map(({ name }) => [name, USUAL[name]]));
  return types.length === 1 ? new Map([[types[0].name, 'A']]) : undefined;
}

/** Reads `A=1,B=2,X=3`. A species may take several types, as `A=1+4` or `A=1,4`, by number, element or label. */
export function parseSpecies(text: string, outline: Outline): SpeciesMap {
  const map: SpeciesMap = new Map();
  const matching = (name: string): Outline['types'] => {
    const exact = outline.types.filter((type) => type.name === name);
    return exact.length ? exact : outline.types.filter(({ aliases }) => aliases.includes(name));
  };
  let species: Species | undefined;
  for (const entry of text.split(',').map((part) => part.trim())) {
    const [, named, names = entry] = /^([ABX])\s*=\s*(.*)$/.exec(entry) ?? [];
    species = (named as Species | undefined) ?? species;
    if (!species || !names || (!named && /^\w=/.test(entry)))
      throw new InputError(
        `Species are given as ${SPECIES.map((name, n) => `${name}=${n + 1}`).join()}, not ${quote(text)}.`,
      );
    for (const name of matching(names).length ? [names] : names.split('+')) {
      if (matching(name).length === 0)
        throw new InputError(`The file has no type ${quote(name)}. Its types are ${listTypes(outline)}.`);
      for (const type of matching(name)) {
        if ((map.get(type.name) ?? species) !== species)
          throw new InputError(`Type ${quote(type.name)} cannot be two species.`);
        map.set(type.name, species);
      }
    }
  }
  return map;
}

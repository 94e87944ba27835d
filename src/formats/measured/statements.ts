// What the text around the numbers states of the axes. A unit counts only next to the name of what it measures.
import type { Answers, Measurement } from './measurement';
import {
  anyUnit,
  ENERGY_SPELLINGS,
  energyUnitIn,
  LETTERS,
  plain,
  TIME_SPELLINGS,
  timeUnitIn,
  WAVE_SPELLINGS,
  waveUnitIn,
} from './unit-names';

const OTHER_QUANTITY = String.raw`(?<!(?:incident|initial|final|fixed|analy[sz]er|neutron|photon|beam|count\w*|acquisition|exposure|run|total|dead|measuring|measurement|start|end|resolution)[ _.-])`;
const LINK = String.raw`(?:[ _:=/(\[-]|\b(?:transfers?|shifts?|values?|axis|units?|of|is|are|given|in)\b){1,12}`;
/** As in `Energy (meV): 3.2`, which gives a setting of the instrument. */
const NO_VALUE = String.raw`(?![)\]]? ?[:=] ?[-\d.])`;

/** Finds the unit that all the statements in some lines agree on. */
function stated<Unit>(
  names: string,
  spellings: Record<string, string>,
  unitIn: (text: string) => Unit | undefined,
  after: string,
): (lines: string[]) => Unit | undefined {
  const unit = anyUnit(spellings);
  const named = new RegExp(
    String.raw`(?<![${LETTERS}])${OTHER_QUANTITY}(?:${names})${LINK}(${unit})${after}`,
    'giu',
  );
  const listed = new RegExp(
    String.raw`(?:^units? ?[:=]|^|[,;]| and)[ (\[]{0,2}(${unit})(?=[)\]]? ?(?:$|[,;]|and ))`,
    'giu',
  );
  return (lines) => {
    const texts = lines.map(plain);
    const unitsBy = (pattern: RegExp, within: string[]): Unit[] =>
      within.flatMap((text) => [...text.matchAll(pattern)].flatMap(([, found]) => unitIn(found) ?? []));
    const byName = unitsBy(named, texts);
    // A bare 1/cm could be the unit of energy, of q or of intensity.
    const inLists = (): Unit[] =>
      unitsBy(
        listed,
        texts.filter(
          (text) =>
            /^units? ?[:=]|^\S+$/i.test(text) && !/,.*,|^reduced/i.test(text.replace(/^units?.*/i, '')),
        ),
      ).filter((found) => !String(found).includes('cm'));
    const units = new Set(byName.length ? byName : inLists());
    return units.size === 1 ? [...units][0] : undefined;
  };
}

const statedEnergyUnit = stated(
  'energy|energies|omega|[ħh]?[ωw]|frequenc(?:y|ies)|(?:delta ?|[dδ])?e|x',
  ENERGY_SPELLINGS,
  energyUnitIn,
  NO_VALUE,
);
const statedTimeUnit = stated('times?|tau|τ|t|lags?|delays?|x', TIME_SPELLINGS, timeUnitIn, NO_VALUE);
export const statedWaveUnit = stated(
  String.raw`q\|?|k|wave ?vectors?|momentum`,
  WAVE_SPELLINGS,
  waveUnitIn,
  '',
);

const DECAY =
  /(?<![a-z])([fis](_?\w+)? ?\([qk] ?[,;] ?(t|tau|τ)\)|[fis]qt(?![a-z])|g_?\(?[12]\)? ?(\((t|tau|τ|q)|- ?1))/i;

export type Axis = Pick<Measurement, 'quantity' | 'energyUnit' | 'timeUnit'>;

/** Whether x is energy or time, and its unit: by its own label, or else by the text around it, or else by the unit that the user gives. */
export function axisOf(
  known: 'energy' | 'time' | undefined,
  label: string,
  lines: string[],
  answers: Answers,
): Axis {
  // A label with a unit that we do not know must not take another from the text.
  const around = /[([].*[a-z]/i.test(plain(label)) ? [] : lines;
  const energyUnit = energyUnitIn(label) ?? statedEnergyUnit(around);
  const timeUnit = timeUnitIn(label) ?? statedTimeUnit(around);
  const saysDecay = (): boolean =>
    !energyUnit &&
    (timeUnit !== undefined ||
      lines.some((line) => DECAY.test(plain(line))) ||
      (!!answers.timeUnit && !answers.energyUnit));
  return (known ? known === 'time' : saysDecay())
    ? { quantity: 'decay', timeUnit }
    : { quantity: 'spectrum', energyUnit };
}

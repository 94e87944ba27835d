// A study's settings in words, and as the command that makes it again.
import { formatCount, formatNumber } from '../../base/decimal';
import { compositionOf, reactionsOf } from '../../settings/mixture';
import type { Parameter } from '../../settings/parameter';
import {
  changesFromDefaults,
  COMPOSITION_KEYS,
  DEFAULTS,
  differ,
  keysOf,
  PARAMETERS,
  pick,
  STUDY_KEYS,
  type Key,
  type Settings,
} from '../../settings/settings';
import { plannedParticles } from '../../simulation/limits';
import { studyKeys, type StudyResult } from '../../workflows/study/study';

export type Fact = [name: string, value: string];

/** The facts always cover these. Any other setting is named only where it is not the default. */
const ALWAYS_TOLD: readonly Key[] = [
  ...COMPOSITION_KEYS.filter((key) => key !== 'seed'),
  ...STUDY_KEYS,
  ...(['coupled', 'lengthA', 'lengthB', 'kinetics'] as const),
];

function ownChanges(settings: Settings): Partial<Settings> {
  return changesFromDefaults(pick(settings, studyKeys(settings)));
}

export function hasCalibratedRates(settings: Settings): boolean {
  const rates = ['attemptEvery', 'bindFirst', 'bindSecond', 'unbind'] as const;
  return reactionsOf(settings).kinetics === 'reacter' && !differ(settings, DEFAULTS, rates);
}

function factOf(key: Key, value: Settings[Key]): Fact {
  const parameter: Parameter = PARAMETERS[key];
  if (parameter.kind === 'choice') return [parameter.name, parameter.options[String(value)]];
  if (typeof value !== 'number') return [parameter.name, value ? 'Yes' : 'No'];
  return [parameter.name, Number.isInteger(value) ? formatCount(value) : formatNumber(value, 4)];
}

export function particlesOf(settings: Settings): string {
  return `${formatCount(plannedParticles(compositionOf(settings)))} particles`;
}

export function describeStudy({ settings, linked }: StudyResult): string {
  const replicas = settings.replicas > 1 ? ` in each of ${settings.replicas} replicas` : '';
  const rates = hasCalibratedRates(settings)
    ? ', at reaction rates calibrated on the paper’s link counts'
    : '';
  return `${particlesOf(settings)}, ${formatCount(linked.report.step)} steps${replicas}${rates}.`;
}

/** `told` are settings that are shown in some other way. */
export function studyFacts(settings: Settings, told: readonly Key[] = []): Fact[] {
  const { chainsA, chainsB, beadsA, beadsB, linkers, box } = compositionOf(settings);
  const [, kinetics] = factOf('kinetics', reactionsOf(settings).kinetics);
  const others = keysOf(ownChanges(settings)).filter((key) => ![...ALWAYS_TOLD, ...told].includes(key));
  return [
    ['Polymer A', `${formatCount(chainsA)} chains of ${beadsA}`],
    ['Polymer B', `${formatCount(chainsB)} chains of ${beadsB}`],
    ['Linkers', formatCount(linkers)],
    ['Box edge', `${formatNumber(box, 4)} σ`],
    ['Reactions', hasCalibratedRates(settings) ? `${kinetics}, calibrated` : kinetics],
    ...STUDY_KEYS.map((key): Fact => {
      const [name, value] = factOf(key, settings[key]);
      return [name, key === 'replicas' ? value : `${value} steps`];
    }),
    ...others.map((key) => factOf(key, settings[key])),
  ];
}

export function remakeCommand(settings: Settings): string {
  const sets = Object.entries(ownChanges(settings)).map(([key, value]) => `--set ${key}=${value}`);
  return ['gelscope study', ...sets, '--out study.json.gz'].join(' ');
}

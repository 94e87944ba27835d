import * as z from 'zod/mini';
import { documentHeader, readDocument, type DocumentType } from '../../formats/document';
import { pack, PACKED_RUN } from '../../formats/packed';
import { fromStoredSettings, toStoredSettings } from '../../formats/settings-file';
import type { Source } from '../../formats/stream/source';
import { namingFile } from '../../formats/stream/text';
import { chainCount, monomerCount, NO_LINK, particleCount } from '../../model/configuration';
import { cellOf } from '../../model/shape';
import { InputError } from '../../base/input-error';
import { compositionOf } from '../../settings/mixture';
import { DEFAULTS, type Settings } from '../../settings/settings';
import { Deformer } from '../../simulation/deformer';
import type { SimulationState } from '../../simulation/simulation';
import { chainStartsOf } from '../../simulation/start';
import { storedPicture } from './result-file';
import { runState } from '../run/schemas';
import type { StudyState } from './study';

export const STATE_FILE: DocumentType = { kind: 'gelscope-run', name: 'saved run', migrations: [] };

const schema = z
  .object({
    settings: z.unknown(),
    runs: z.array(runState).check(z.minLength(1), z.maxLength(2)),
    start: z.optional(storedPicture),
    others: z.optional(z.array(z.array(runState).check(z.maxLength(2)))),
  })
  .check(z.refine(({ runs, start }) => runs.length === 1 || start !== undefined, { path: ['start'] }));

/** The kernel trusts its indices, so a stored system must be the one that its settings describe. */
function matches({ configuration: state, deformer, step }: SimulationState, settings: Settings): boolean {
  const composition = compositionOf(settings);
  const { chainsA, chainsB, linkers, box } = composition;
  const rest = deformer?.rest ?? state;
  const planned = cellOf(
    Object.assign(new Deformer(rest), deformer && { state: deformer }).shapeAt(step),
  ).flat();
  return (
    state.chainsA === chainsA &&
    state.linkers === linkers &&
    chainCount(state) === chainsA + chainsB &&
    rest.box.every((edge) => edge === box) &&
    cellOf(state)
      .flat()
      .every((length, n) => Math.abs(length - planned[n]) < 1e-9 * box) &&
    chainStartsOf(composition).every((start, chain) => start === state.chainStarts[chain]) &&
    state.positions.length === 3 * particleCount(state) &&
    state.links.length === 2 * linkers &&
    state.links.every((monomer) => monomer >= NO_LINK && monomer < monomerCount(state))
  );
}

/** The form in which a study is kept, in a file and in the browser's store alike. */
export function toStoredState({ settings, runs, start, others }: StudyState): object {
  return {
    ...documentHeader(STATE_FILE),
    settings: toStoredSettings(settings),
    runs,
    start: start && z.encode(storedPicture, start),
    ...(others && { others }),
  };
}

export function fromStoredState(stored: unknown): StudyState {
  const { runs, start, others, ...rest } = readDocument(stored, STATE_FILE, schema);
  const settings = { ...DEFAULTS, ...fromStoredSettings(rest.settings) };
  if (others && others.length >= settings.replicas)
    throw new InputError('This saved run is damaged: it has more replicas than its settings.');
  if (![runs, ...(others ?? [])].flat().every((run) => matches(run.simulation, settings))) {
    throw new InputError('This saved run is damaged: its particles do not match its settings.');
  }
  return { settings, runs, start, ...(others && { others }) };
}

export function writeStudyState(state: StudyState): Uint8Array {
  return pack(toStoredState(state));
}

export function readStudyState(source: Source): Promise<StudyState> {
  return namingFile(source, async () => fromStoredState(await PACKED_RUN.open(source)));
}

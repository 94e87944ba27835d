// GSD files of the HOOMD schema, as described at https://gsd.readthedocs.io/en/stable/schema-hoomd.html.
import { InputError, quote } from '../../../base/input-error';
import type { Cell } from '../../../model/cell';
import { range } from '../../../numerics/arrays';
import type { FileFormat } from '../../file-format';
import { hasSignature } from '../../stream/head';
import type { Source } from '../../stream/source';
import { framesOf, type Frame, type Warn } from '../frame';
import { NoVelocitiesError, type ReadOptions } from '../velocities';
import { asDecimal, checkAtomCount, frameOf } from './frames';
import { GSD_SIGNATURE, GsdFile, textUpToZero, type Chunk, type Chunks } from './gsd-file';

const [STEP, IMAGE, VELOCITY] = ['configuration/step', 'particles/image', 'particles/velocity'];
const NEWEST_SCHEMA = 2;
const MAX_TYPE_BYTES = 1_000_000;

/** Tilts are shares of an edge. A flat box may have no height, and is given one. */
function cellOf(box: Float64Array, isFlat: boolean): Cell {
  const [x, y, z, xy, xz, yz] = box.map(asDecimal);
  return [[x, 0, 0], [xy * y, y, 0], isFlat ? [0, 0, z || 1] : [xz * z, yz * z, z]];
}

/** Which of these chunks follow the run. Those that only the first frame has say nothing of the others. */
async function chunksThatChange(file: GsdFile, names: string[]): Promise<Set<string>> {
  const found = new Set<string>();
  let frames = 0;
  for await (const chunks of file.frames()) {
    if (frames++ === 1) found.clear();
    for (const name of names) if (chunks.has(name)) found.add(name);
    if (frames > 1 && found.size === names.length) break;
  }
  return found;
}

/** A frame takes what it lacks from the first, if that has as many particles, and otherwise from the schema's defaults. */
class HoomdFrames {
  private count = 0;
  private first?: { chunks: Chunks; atoms: number };
  /** Most frames share the first one's types. */
  private latest?: { names?: Chunk; ids?: Chunk; types: string[] };

  constructor(
    private readonly file: GsdFile,
    private readonly changing: Set<string>,
  ) {}

  async read(chunks: Chunks): Promise<Frame> {
    const { file, changing } = this;
    const general = (name: string): Chunk | undefined => chunks.get(name) ?? this.first?.chunks.get(name);
    const values = async (chunk: Chunk | undefined, count: number): Promise<Float64Array | undefined> =>
      chunk && file.numbers(chunk, count);
    const single = async (name: string): Promise<number | undefined> => (await values(general(name), 1))?.[0];
    const atoms = checkAtomCount((await single('particles/N')) ?? 0);
    this.first ??= { chunks, atoms };
    const perAtom = atoms === this.first.atoms ? general : (name: string) => chunks.get(name);
    const box = (await values(general('configuration/box'), 6)) ?? Float64Array.of(1, 1, 1, 0, 0, 0);
    const isFlat = box[2] === 0 || (await single('configuration/dimensions')) === 2;
    const positions = await values(perAtom('particles/position'), 3 * atoms);
    if (!positions) throw new InputError(`Frame ${this.count + 1} has no positions.`);
    const images = changing.has(IMAGE) ? await values(perAtom(IMAGE), 3 * atoms) : undefined;
    const step = changing.has(STEP) ? ((await single(STEP)) ?? 0) : undefined;
    const types = await this.types(general('particles/types'), perAtom('particles/typeid'), atoms);
    const frame = frameOf(++this.count, positions, cellOf(box, isFlat), { step, types }) as Frame;
    // The box is centred on the origin.
    for (let n = 0; n < 3 * atoms; n++) frame.fractions[n] += 0.5 + (images ? images[n] : 0);
    if (images && !images.every(Number.isInteger))
      throw new InputError(`Frame ${this.count}: the images are not whole numbers.`);
    if (changing.has(VELOCITY)) {
      frame.velocities = (await values(perAtom(VELOCITY), 3 * atoms)) ?? new Float64Array(3 * atoms);
      if (!frame.velocities.every(Number.isFinite))
        throw new InputError(`Frame ${this.count}: a velocity is not a finite number.`);
    }
    return { ...frame, unwrapped: changing.has(IMAGE) };
  }

  private async types(names: Chunk | undefined, ids: Chunk | undefined, atoms: number): Promise<string[]> {
    const { latest } = this;
    if (latest?.types.length === atoms && latest.names === names && latest.ids === ids) return latest.types;
    const list = names ? await this.typeNames(names) : ['A'];
    const types = Array.from(ids ? await this.file.numbers(ids, atoms) : new Float64Array(atoms), (id) => {
      if (list[id] === undefined)
        throw new InputError(
          `Frame ${this.count + 1}: type ${id} is not among the ${list.length} named ones.`,
        );
      return list[id];
    });
    this.latest = { names, ids, types };
    return types;
  }

  private async typeNames(chunk: Chunk): Promise<string[]> {
    const { rows, columns } = chunk;
    if (rows * Math.max(columns, 1) > MAX_TYPE_BYTES)
      throw new InputError(`The names of the types are over the limit of ${MAX_TYPE_BYTES / 1e6} MB.`);
    const letters = new Uint8Array(await this.file.numbers(chunk, rows * columns));
    return range(rows).map((row) => textUpToZero(letters.subarray(row * columns, (row + 1) * columns)));
  }
}

async function* gsdFrames(
  source: Source,
  warn: Warn,
  { velocities }: ReadOptions = {},
): AsyncGenerator<Frame> {
  const file = await GsdFile.open(source);
  const { name, major } = file.schema;
  if (name !== 'hoomd')
    throw new InputError(`This GSD file has the schema ${quote(name)}. Only “hoomd” holds particles.`);
  if (major > NEWEST_SCHEMA)
    throw new InputError(
      `The HOOMD schema is of version ${major}, and Gelscope reads up to ${NEWEST_SCHEMA}.`,
    );
  const changing = await chunksThatChange(file, [STEP, IMAGE, ...(velocities ? [VELOCITY] : [])]);
  if (velocities && !changing.has(VELOCITY))
    throw new NoVelocitiesError('no frame after the first has particles/velocity');
  const frames = new HoomdFrames(file, changing);
  const index = file.frames();
  const reader = {
    wasCutShort: false,
    error: (message: string) => new InputError(`Frame 1: ${message}`),
    close: async () => void (await index.return(undefined)),
  };
  const readFrame = async (): Promise<Frame | undefined> => {
    const { done, value } = await index.next();
    return done ? undefined : frames.read(value);
  };
  yield* framesOf(reader, readFrame, warn);
}

export const GSD: FileFormat<'frames'> = {
  id: 'gsd',
  name: 'a GSD file',
  recognises: ({ bytes }) => hasSignature(bytes, GSD_SIGNATURE),
  holds: 'frames',
  open: gsdFrames,
};

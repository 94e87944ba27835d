import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { summariseFormat } from '../../src/formats/file-format';
import { KNOWN_FORMATS } from '../../src/formats/known-formats';
import { readSettingsFile } from '../../src/formats/settings-file';
import { sniff } from '../../src/formats/sniff';
import { decompressed } from '../../src/formats/stream/decompress';
import { hasSignature } from '../../src/formats/stream/head';
import { survey } from '../../src/formats/trajectory/survey';
import { openTrajectory } from '../../src/formats/trajectory/trajectory';
import { fixture, sourceOf } from '../support/files';

const bytesOf = (name) => readFileSync(fixture(name));

const SAMPLES = {
  dcd: bytesOf('binary/chains.dcd'),
  xtc: bytesOf('binary/chains.xtc'),
  gsd: bytesOf('binary/chains.gsd.gz'),
  'saved-run': bytesOf('stored/run-1.gelrun'),
  json: bytesOf('stored/study-1.json.gz'),
  'lammps-dump': bytesOf('lammps/two-frames.dump.bz2'),
  extxyz: '1\nLattice="9 0 0 0 9 0 0 0 9"\nC 1 2 3\n',
  'lammps-data': bytesOf('lammps/tiny.data'),
  table: Buffer.from('\ufeffq,energy,intensity\n1,0,3\n1,1,2\n1,2,1\n', 'utf16le'),
};

it.each(KNOWN_FORMATS.filter(({ holds }) => holds !== 'nothing'))('tells and opens $name', async (format) => {
  const source = sourceOf(SAMPLES[format.id], { chunk: 37 });
  expect(await sniff(source)).toBe(format);
  const opened = format.open(source);
  const content = format.holds === 'frames' ? (await opened.next()).value : await opened;
  const part = {
    frames: 'fractions',
    system: 'positions',
    spectra: 'curves',
    results: 'linked',
    run: 'runs',
  };
  expect(content).toHaveProperty(part[format.holds]);
});

it('labels formats for the page', async () => {
  const titleOf = async (id) => summariseFormat(await sniff(sourceOf(SAMPLES[id]))).title;
  expect([await titleOf('lammps-dump'), await titleOf('extxyz')]).toEqual(['LAMMPS dump', 'Extended XYZ']);
});

it.each([
  ['', /is empty/],
  [' \n', /is empty/],
  ['\x01\0\0\0\0\0', /is binary/],
  ['\xff\xfe\0\0a\0\0\0', /UTF-32/],
  ['\x89HDF\r\n\x1a\n\0', /^sample: The file is an HDF5/],
  [`${' '.repeat(512)}\x89HDF\r\n\x1a\n\0`, /HDF5.*SaveAscii/],
  ['CDF\x02\0\0\0\x05', /NetCDF.*mdconvert/],
  ['\xfd7zXZ\0\0', /with xz.*xz -dc/],
  ['\0\0\x07\xc9\0\0\0\x0d\0\0\0\x0cGMX_trn_file', /TRR.*trjconv/],
  ['LammpS RestartT\0', /restart file.*restart2data/],
  [`\xf6${'\xff'.repeat(7)}DUMPCUSTOM\x01\0`, /binary LAMMPS dump.*binary2txt/],
  ['---\ncreator: LAMMPS\ntimestep: 0\nnatoms: 18\n', /YAML.*OVITO/],
  ['7\n    1\n    1SOL     OW    1   0.126  -1.624   1.679\n 2 2 2\n', /GRO.*trjconv/],
])('says why %j cannot be opened', async (content, cause) => {
  await expect(sniff(sourceOf(Buffer.from(content, 'latin1')))).rejects.toThrow(cause);
});

it('names a refused signature where one format is expected, too', async () => {
  await expect(readSettingsFile(sourceOf('PK\x03\x04....'))).rejects.toThrow(/is a zip archive/);
});

/** A made-up binary format: eight bytes of header, then for each frame its step and one particle's place. */
const BEADS = {
  id: 'beads',
  name: 'a bead file',
  recognises: ({ bytes }) => hasSignature(bytes, 'B\xe9AD', 4),
  holds: 'frames',
  async *open(source) {
    const bytes = [];
    for await (const chunk of decompressed(source.open())) bytes.push(...chunk);
    for (let at = 8; at < bytes.length; at += 4) {
      yield {
        step: bytes[at],
        cell: [
          [9, 0, 0],
          [0, 9, 0],
          [0, 0, 9],
        ],
        periodic: true,
        aliases: new Map(),
        fractions: Float64Array.from(bytes.slice(at + 1, at + 4), (byte) => byte / 256),
        unwrapped: false,
      };
    }
  },
};
const beadFile = (...steps) =>
  Buffer.from([0, 0, 0, 0, 66, 0xe9, 65, 68, ...steps.flatMap((step) => [step, 64, 0, 128])]);

it('takes a binary format as one more row, plain or compressed', async () => {
  const sources = [sourceOf(gzipSync(beadFile(20, 30))), sourceOf(beadFile(0, 10), { chunk: 3 })];
  await expect(openTrajectory(sources)).rejects.toThrow(/is binary/);
  const table = [BEADS, ...KNOWN_FORMATS];
  const trajectory = await openTrajectory(sources, { formats: table });
  expect([trajectory.first.step, ...trajectory.first.fractions]).toEqual([0, 0.25, 0, 0.5]);
  expect(await survey(trajectory, expect.unreachable)).toMatchObject({
    format: 'beads',
    frames: 4,
    obstacle: undefined,
  });
  await expect(openTrajectory([sourceOf(SAMPLES.table)], { formats: table })).rejects.toThrow(
    /not a bead file, a DCD file, /,
  );
});

it('takes a refusal as one more row', async () => {
  const poem = {
    name: 'a poem',
    recognises: ({ lines }) => lines[1] === 'violets',
    holds: 'nothing',
    advice: 'Recite it.',
  };
  await expect(sniff(sourceOf('roses\r\nviolets'), [poem, ...KNOWN_FORMATS])).rejects.toThrow(
    'sample: The file is a poem. Recite it.',
  );
});

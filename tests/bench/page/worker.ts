import { expose } from 'comlink';
import { readDataFile } from '../../../src/formats/lammps/data-file';
import { toConfiguration } from '../../../src/formats/lammps/to-configuration';
import { blobSource } from '../../../src/formats/stream/source';
import { DEFAULTS } from '../../../src/settings/settings';
import { Simulation } from '../../../src/simulation/simulation';
import { START } from '../../../src/settings/start';
import { GRIDS } from '../../../src/app/theory/grids';
import { theoryApi } from '../../../src/workers/theory-api';
import { seconds } from '../measure';
import { benchEngine, benchModes, benchSurfaces } from '../portable';

const beside = (name) => new URL(`../${name}`, location.href).href;
const dataFile = async () => (await fetch(beside('linked-large.data'))).blob();
const configuration = async () =>
  toConfiguration(await readDataFile(blobSource(await dataFile(), 'linked-large.data')));

async function runLammps(input) {
  const { default: createModule } = await import(/* @vite-ignore */ beside('lammps.js'));
  let output = '';
  const module = await createModule({ print: (line) => (output += `${line}\n`) });
  module.FS.writeFile('linked-large.data', await (await dataFile()).text());
  const lammps = new module.LAMMPSWeb();
  lammps.start();
  lammps.runScript(input);
  lammps.stop();
  return output;
}

expose({
  engine: async () =>
    benchEngine(await configuration(), 'Engine against lammps.js, in a worker', runLammps, {
      must: 6,
      aim: 12,
    }),
  modes: async () => benchModes(await configuration(), 'Chromium'),
  /** Milliseconds from new settings to a whole surface of the chain model, with nothing kept from before. */
  async chainSurfaces(beads) {
    const times = [];
    for (let round = 0; round < 15; round++) {
      const settings = { ...DEFAULTS, ...START, lengthA: beads, lengthB: beads, bending: 20 + round / 100 };
      const request = { settings, system: 'chains', chain: { settings }, pairs: ['AA'], ...GRIDS.log };
      times.push(1000 * (await seconds(() => theoryApi.surfaces(request))));
    }
    return times;
  },
  surfaces: () => benchSurfaces('Chromium'),
  /** Steps a second of the default system between two steps, with nothing else to do. */
  async bareRate(from, to) {
    const simulation = new Simulation(DEFAULTS);
    simulation.advance(from);
    return (to - from) / (await seconds(() => simulation.advance(to - from)));
  },
});

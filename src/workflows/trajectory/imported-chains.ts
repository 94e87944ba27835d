import { countLinks } from '../../analysis/link-counts';
import { PersistenceAverage, persistenceLength } from '../../analysis/persistence';
import { toConfiguration } from '../../formats/lammps/to-configuration';
import type { Warn } from '../../formats/trajectory/frame';
import type { Trajectory } from '../../formats/trajectory/trajectory';
import { edgeLengths, type Cell } from '../../model/cell';
import { chainCount, toFixedPoint, type Configuration } from '../../model/configuration';
import { InputError } from '../../base/input-error';
import { History } from '../run/history';
import { structureOf } from '../run/observables/structure';
import type { HistoryEntry, RunResult } from '../run/run';

/**
 * Chain statistics of a trajectory that came with a data file of this model. Dumps hold no bonds,
 * so the links and the network are those of the data file.
 */
export class ImportedChains {
  private readonly average: PersistenceAverage;
  private readonly history = new History<HistoryEntry & { frameStep: number }>(1);
  private readonly latest: Configuration;

  private constructor(
    private readonly topology: Configuration,
    /** For each particle of the topology, its place in the trajectory's first frame. */
    private readonly places: number[],
  ) {
    this.average = new PersistenceAverage(chainCount(topology));
    this.latest = { ...topology, positions: topology.positions.slice() };
  }

  static of({ data, first }: Trajectory, warn: Warn): ImportedChains | undefined {
    if (!data) return undefined;
    try {
      const topology = toConfiguration(data, { needsAngles: false });
      const placeOf = new Map(Array.from(first.ids ?? [], (id, place) => [id, place]));
      const places = Array.from(topology.ids!, (id) => placeOf.get(id) ?? -1);
      if (places.includes(-1)) throw new InputError('The frames do not hold all the ids of the data file.');
      return new ImportedChains(topology, places);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warn(`Chains and links were not analysed. ${error.message}`);
      return undefined;
    }
  }

  add(frame: number, step: number, fractions: Float64Array, cell: Cell): void {
    const { latest } = this;
    latest.box = edgeLengths(cell);
    this.places.forEach((place, n) => {
      for (let axis = 0; axis < 3; axis++)
        latest.positions[3 * n + axis] = toFixedPoint(fractions[3 * place + axis], 1);
    });
    this.average.add(latest);
    this.history.offer(frame, () => ({
      step: frame,
      frameStep: step,
      temperature: NaN,
      bindings: 0,
      largestCluster: NaN,
      linkers: countLinks(latest),
      persistenceLength: persistenceLength(latest),
    }));
  }

  result(): Partial<RunResult> {
    const history = this.history.entries.map(({ frameStep, ...entry }) => ({ ...entry, step: frameStep }));
    const report = history[history.length - 1];
    const exact = (value: number): { value: number; error: number } => ({ value, error: NaN });
    const { AA, AB, BB, oneEnd, free } = report.linkers;
    const linkers = { AA: exact(AA), AB: exact(AB), BB: exact(BB), oneEnd: exact(oneEnd), free: exact(free) };
    return {
      report,
      history,
      means: {
        from: history[0].step,
        to: report.step,
        temperature: exact(NaN),
        linkers,
        persistence: this.average.result(),
        meanLinkLifetime: NaN,
      },
      structure: {
        ...structureOf(this.topology),
        order: structureOf(this.latest).order,
        step: report.step,
        lifetimes: [],
      },
    };
  }
}

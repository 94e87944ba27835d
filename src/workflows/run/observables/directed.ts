import { nextSample } from '../../../analysis/lag-buffer';
import { directedShells } from '../../../analysis/shells';
import { combineSpectra, type Spectra } from '../../../analysis/spectra';
import { lagSchemeFor, SpectraAccumulator } from '../../../analysis/spectra-accumulator';
import { stretchAxis } from '../../../model/shape';
import { observable } from '../observable';
import { spectraSchema } from './spectra';

const DIRECTIONS = ['along', 'across'] as const;

export interface DirectedSpectra extends Record<(typeof DIRECTIONS)[number], Spectra> {
  strain: number;
}

/** Spectra along the direction of stretch and across it, while the box is held at a strain. */
export const directed = observable({
  savedSchema: ({ object, list, rings, sums }) => list(object({ rings, sums }), DIRECTIONS.length),

  start(subject, settings) {
    if (!subject.simulation) return undefined;
    const { deformer, step } = subject.simulation;
    const strain = deformer.heldAt(step);
    if (!strain) return undefined;
    const shells = directedShells(
      subject.cell,
      stretchAxis(deformer.legAt(step)!.mode, strain),
      settings.qMax,
    );
    const both = DIRECTIONS.map(
      (name) => new SpectraAccumulator(settings, { ...subject, shells: shells[name] }),
    );
    const scheme = lagSchemeFor(settings, subject.bursts);
    return {
      sampler: {
        every: subject.sampleEvery,
        nextNeeded: (sample) => nextSample(scheme, sample),
        add: (sample) => both.forEach((accumulator) => accumulator.add(sample, subject.positions())),
        save: () =>
          both.map(({ correlator }) => ({ rings: correlator.buffer.rings, sums: correlator.sums.state() })),
        restore(saved) {
          both.forEach(({ correlator }, n) => {
            correlator.buffer.restore(saved[n].rings);
            correlator.sums.restore(saved[n].sums);
          });
        },
      },
      result({ lastSample }): DirectedSpectra | undefined {
        const [along, across] = both.map((accumulator) => accumulator.result(lastSample));
        return along && across && { strain, along, across };
      },
    };
  },

  combine: (all) => ({
    strain: all[0].strain,
    along: combineSpectra(all.map(({ along }) => along)),
    across: combineSpectra(all.map(({ across }) => across)),
  }),

  resultSchema: (shapes) =>
    shapes.object({ strain: shapes.real, along: spectraSchema(shapes), across: spectraSchema(shapes) }),
});

// The shapes of stored results and states. JSON has no NaN, so it stores null in its place.
import * as z from 'zod/mini';
import { LINK_STATES } from '../../analysis/link-counts';
import { PAIRS, SPECIES } from '../../model/species';
import type { RunResult, RunState } from './run';

const real = z.pipe(
  z.union([z.number(), z.nan(), z.null()]),
  z.transform((value) => value ?? NaN),
);
const reals = z.array(real);
const count = z.int().check(z.gte(0));
export const vector = z.tuple([z.number(), z.number(), z.number()]);

function each<Key extends string, Value extends z.ZodMiniType>(
  keys: readonly Key[],
  value: Value,
): z.ZodMiniRecord<z.ZodMiniEnum<{ [K in Key]: K }>, Value> {
  return z.record(z.enum(keys), value) as never;
}

const reportShape = {
  step: count,
  temperature: real,
  persistenceLength: real,
  bindings: count,
  linkers: each(LINK_STATES, count),
};
const history = z.array(z.object({ ...reportShape, largestCluster: real }));
const estimate = z.object({ value: real, error: real });
const series = z.object({ value: reals, error: reals, normalisedError: reals });

const spectra = z.object({
  convention: z.enum(['species', 'dynasor']),
  taper: z.enum(['none', 'fixed', 'adaptive']),
  duration: real,
  time: reals.check(z.minLength(2)),
  omega: reals.check(z.minLength(2)),
  shells: z
    .array(
      z.object({
        q: real,
        vectors: count,
        window: real,
        resolution: real,
        pairs: each(
          PAIRS,
          z.object({
            F: series,
            S: series,
            amplitude: real,
            halfWidth: z.object({ value: real, error: real, resolved: z.boolean() }),
          }),
        ),
      }),
    )
    .check(z.minLength(1)),
});

export const runResult: z.ZodMiniType<RunResult> = z.object({
  report: z.object(reportShape),
  history,
  gelStep: z.optional(count),
  means: z.optional(
    z.object({
      from: count,
      to: count,
      temperature: estimate,
      linkers: each(LINK_STATES, estimate),
      persistence: each(['pooled', 'mean', 'spread'], real),
      meanLinkLifetime: real,
    }),
  ),
  spectra: z.optional(spectra),
  motion: z.optional(
    z.object({
      time: reals,
      q: reals,
      species: each(
        SPECIES,
        z.object({ tracers: count, msd: reals, msdError: reals, selfF: z.array(reals) }),
      ),
    }),
  ),
  structure: z.optional(
    z.object({
      step: count,
      network: z.object({
        clusterSizes: z.array(count),
        wraps: z.tuple([z.boolean(), z.boolean(), z.boolean()]),
        loops: count,
        bridges: count,
      }),
      order: z.object({ radius: reals, value: reals }),
      lifetimes: reals,
    }),
  ),
});

const ints = z.instanceof(Int32Array);
const doubles = z.instanceof(Float64Array);
const rings = z.array(z.object({ values: doubles, samples: doubles }));
const sums = z.object({ blocks: z.array(doubles), blockLength: z.int().check(z.gte(1)) });

export const runState: z.ZodMiniType<RunState> = z.object({
  simulation: z.object({
    configuration: z.object({
      chainStarts: ints,
      chainsA: count,
      linkers: count,
      box: vector,
      positions: ints,
      links: ints,
    }),
    engine: z.object({
      positions: ints,
      anchors: ints,
      slack: z.number(),
      velocities: z.instanceof(Float32Array),
      noise: ints,
      tethered: z.boolean(),
    }),
    step: count,
    random: ints,
    bindings: count,
    unbindings: count,
    formedAt: doubles,
    lifetimes: doubles,
    monomerLocks: doubles,
    linkerLocks: doubles,
  }),
  averages: z.object({
    firstStep: count,
    shells: z.array(z.object({ q: z.number(), indices: z.array(vector) })),
    counters: each(['nextFast', 'nextSlow', 'lastSample', 'unbindingsAtStart'], z.int()),
    modes: z.object({ rings, sums }),
    tracers: z.object({ rings, sums, histogram: doubles, paths: doubles }),
    scalars: sums,
    persistence: doubles,
  }),
  history: z.object({ entries: history, spacing: z.int().check(z.gte(1)) }),
  gelStep: z.optional(count),
});

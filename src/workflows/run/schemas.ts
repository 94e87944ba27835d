// The shapes of stored results and states. Each observable brings its own part.
import * as z from 'zod/mini';
import { LINK_STATES } from '../../analysis/link-counts';
import { FIXED_PLACES, type OtherStates } from './averages-state';
import { exactly } from './exact';
import { eachObservable, OBSERVABLES, type Results } from './observables/list';
import type { RunResult, RunState } from './run';
import { SHAPES } from './shapes';

const { each, count, real, reals, doubles, sums, replicas } = SHAPES;
const ints = z.instanceof(Int32Array);
export const vector = z.tuple([z.number(), z.number(), z.number()]);

const shape = { box: vector, tilt: z.optional(z.number()) };
const mode = z.enum(['stretch', 'shear']);
const curve = { mode, time: reals, strain: reals, stress: reals };
const oscillation = z.object({
  omega: real,
  cycles: count,
  storage: real,
  storageError: real,
  loss: real,
  lossError: real,
});
const leg = z.object({
  mode,
  start: count,
  steps: count,
  from: z.number(),
  to: z.number(),
  period: z.optional(count),
});

const reportShape = {
  step: count,
  temperature: real,
  persistenceLength: real,
  bindings: count,
  walked: z.optional(z.int()),
  linkers: each(LINK_STATES, count),
};
const history = z.array(z.object({ ...reportShape, largestCluster: real }));

const results = Object.fromEntries(
  eachObservable().map(([name, { resultSchema }]) => [name, z.optional(resultSchema(SHAPES))]),
) as { [Name in keyof Results]-?: z.ZodMiniOptional<z.ZodMiniType<NonNullable<Results[Name]>>> };

export const runResult = exactly<RunResult>()(
  z.object({
    report: z.object(reportShape),
    history,
    gelStep: z.optional(count),
    curve: z.optional(
      z.object({ ...curve, stressError: z.optional(reals), oscillation: z.optional(oscillation) }),
    ),
    ...results,
    replicas,
  }),
);

const progress = { firstStep: count, nextSample: count, lastSample: z.int().check(z.gte(-1)) };
const others = z.object(
  Object.fromEntries(
    eachObservable().flatMap(([name, { savedSchema }]) =>
      savedSchema && !FIXED_PLACES.some((fixed) => fixed === name)
        ? [[name, z.optional(z.object({ ...progress, saved: savedSchema(SHAPES) }))]]
        : [],
    ),
  ),
) as z.ZodMiniType<OtherStates>;

export const runState = exactly<RunState>()(
  z.object({
    simulation: z.object({
      configuration: z.object({
        chainStarts: ints,
        chainsA: count,
        linkers: count,
        ...shape,
        positions: ints,
        links: ints,
        ids: z.optional(doubles),
        velocities: z.optional(z.instanceof(Float32Array)),
      }),
      engine: z.object({
        positions: ints,
        anchors: ints,
        slack: z.number(),
        velocities: z.instanceof(Float32Array),
        noise: ints,
        tethered: z.boolean(),
        anchored: z.optional(z.object({ ...shape, strain: z.number() })),
      }),
      step: count,
      random: ints,
      bindings: count,
      unbindings: count,
      steps: z.optional(z.object({ forward: count, backward: count })),
      formedAt: doubles,
      lifetimes: doubles,
      monomerLocks: doubles,
      linkerLocks: doubles,
      deformer: z.optional(
        z.object({
          rest: z.object(shape),
          legs: z.array(leg),
          since: z.optional(count),
          isLimited: z.boolean(),
        }),
      ),
    }),
    averages: z.object({
      firstStep: count,
      shells: z.array(z.object({ q: z.number(), indices: z.array(vector) })),
      counters: each(['nextFast', 'nextSlow', 'lastSample', 'unbindingsAtStart'], z.int()),
      modes: OBSERVABLES.spectra.savedSchema!(SHAPES),
      tracers: OBSERVABLES.motion.savedSchema!(SHAPES),
      scalars: sums,
      persistence: doubles,
      others: z.optional(others),
    }),
    history: z.object({ entries: history, spacing: z.int().check(z.gte(1)) }),
    gelStep: z.optional(count),
    curve: z.optional(
      z.object({
        ...curve,
        since: count,
        open: each(['start', 'end', 'strain', 'sum', 'samples'], z.number()),
        cycles: z.object({ count, running: reals, sums: reals, squares: reals }),
      }),
    ),
  }),
);

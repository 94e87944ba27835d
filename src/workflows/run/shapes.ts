// The parts that schemas are built from. Observables are handed them, so that running one loads no zod.
import * as z from 'zod/mini';

/** JSON has no NaN, so it stores null in its place. */
const real = z.pipe(
  z.union([z.number(), z.nan(), z.null()]),
  z.transform((value) => value ?? NaN),
);
const doubles: z.ZodMiniType<Float64Array> = z.instanceof(Float64Array);

function each<Key extends string, Value extends z.ZodMiniType>(
  keys: readonly Key[],
  value: Value,
): z.ZodMiniRecord<z.ZodMiniEnum<{ [K in Key]: K }>, Value> {
  return z.record(z.enum(keys), value) as never;
}

export const SHAPES = {
  object: z.object,
  each,
  tuple: z.tuple,
  optional: z.optional,
  oneOf: z.enum,
  list: <Item extends z.ZodMiniType>(item: Item, least = 0) => z.array(item).check(z.minLength(least)),
  flag: z.boolean(),
  count: z.int().check(z.gte(0)),
  real,
  reals: z.array(real),
  doubles,
  /** The field of `Replicated`. */
  replicas: z.optional(z.int().check(z.gte(2), z.lte(1000))),
  /** The state of a `LagBuffer`. */
  rings: z.array(z.object({ values: doubles, samples: doubles })),
  /** The state of `BlockSums`. */
  sums: z.object({ blocks: z.array(doubles), blockLength: z.int().check(z.gte(1)) }),
};

export type Shapes = typeof SHAPES;

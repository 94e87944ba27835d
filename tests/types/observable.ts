// `npm run check` compiles this, and fails if one of the marked mistakes is let through.
import { observable, type Measurement } from '../../src/workflows/run/observable';
import type { Shapes } from '../../src/workflows/run/shapes';

interface Result {
  rows: { value: number; error?: number }[];
}
interface Saved {
  sums: Float64Array;
  peak?: number;
}

declare function start(): Measurement<Result, Saved>;
declare function combine(results: Result[]): Result;

const savedSchema = ({ object, optional, doubles, real }: Shapes) =>
  object({ sums: doubles, peak: optional(real) });
const resultSchema = ({ object, list, optional, real }: Shapes) =>
  object({ rows: list(object({ value: real, error: optional(real) })) });

observable({ savedSchema, resultSchema, start, combine });

const withoutError = ({ object, list, real }: Shapes) => object({ rows: list(object({ value: real })) });
// @ts-expect-error An optional field deep in the result is forgotten.
observable({ savedSchema, resultSchema: withoutError, start, combine });

const needingError = ({ object, list, real }: Shapes) =>
  object({ rows: list(object({ value: real, error: real })) });
// @ts-expect-error An optional field is required.
observable({ savedSchema, resultSchema: needingError, start, combine });

const withoutPeak = ({ object, doubles }: Shapes) => object({ sums: doubles });
// @ts-expect-error An optional field of the saved state is forgotten.
observable({ savedSchema: withoutPeak, resultSchema, start, combine });

// @ts-expect-error The saved state has no schema.
observable({ resultSchema, start, combine });

// @ts-expect-error It does not say how replicas combine.
observable({ savedSchema, resultSchema, start });

// @ts-expect-error Combining loses a field.
observable({ savedSchema, resultSchema, start, combine: () => ({ rows: [{ error: 0 }] }) });

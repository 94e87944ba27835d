// Reading drops whatever a schema does not name, so a schema must name every field of its type.
import type * as z from 'zod/mini';

type Unless<A, B, Path> = [A, B] extends [B, A] ? never : Path;
type Keys<T> = T extends unknown ? keyof T & string : never;
type Field<T, Key> = T extends unknown ? (Key extends keyof T ? T[Key] : never) : never;
type Absence<T> = Extract<T, undefined | null>;

/** The paths at which two types differ. Assignability alone would overlook a missing optional field. */
type Differences<A, B, Path extends string> =
  Unless<Absence<A>, Absence<B>, Path> | PresentDifferences<NonNullable<A>, NonNullable<B>, Path>;

type PresentDifferences<A, B, Path extends string> = [A] extends [string | number | boolean]
  ? Unless<A, B, Path>
  : [A] extends [ArrayBufferView]
    ? Unless<Field<A, typeof Symbol.toStringTag>, Field<B, typeof Symbol.toStringTag>, Path>
    : [A, B] extends [readonly (infer ItemA)[], readonly (infer ItemB)[]]
      ? Unless<Field<A, 'length'>, Field<B, 'length'>, Path> | Differences<ItemA, ItemB, `${Path}[]`>
      : { [Key in Keys<A | B>]: Differences<Field<A, Key>, Field<B, Key>, `${Path}.${Key}`> }[Keys<A | B>];

/** No constraint if the schema gives exactly this type, and otherwise one that fails and names the fields. */
export type Exact<Schema, Type, Name extends string = ''> = [
  Differences<Type, z.output<Schema>, Name>,
] extends [never]
  ? unknown
  : { schemaDiffersAt: Differences<Type, z.output<Schema>, Name> };

/** `exactly<Type>()(schema)` compiles only if the two agree in every field. */
export function exactly<Type>() {
  return <Schema extends z.ZodMiniType>(schema: Schema & NoInfer<Exact<Schema, Type>>) =>
    schema as z.ZodMiniType<Type>;
}

// Which linkers are motors. A chain's plus end is its last monomer.

export function motorCount(linkers: number, share: number): number {
  return Math.round(linkers * share);
}

/** For each linker, 1 if it is a motor. They are spread evenly, since a file may list its linkers in order of place. */
export function markMotors(linkers: number, share: number): Uint8Array {
  const motors = motorCount(linkers, share);
  const before = (linker: number): number => Math.floor((linker * motors) / linkers);
  return new Uint8Array(linkers).map((_, n) => before(n + 1) - before(n));
}

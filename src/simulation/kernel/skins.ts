// How far beyond their reach the pairs of each list may be, in σ. ../skins.ts chooses them.

class Skins {
  wide: f32 = 0;
  late: f32 = 0;
  near: f32 = 0;
  /** Whether a particle has several pairs in the near lists. */
  isDense: bool = false;
}

export const skins = new Skins();

export function setSkins(wide: f32, late: f32, near: f32, isDense: bool): void {
  skins.wide = wide;
  skins.late = late;
  skins.near = near;
  skins.isDense = isDense;
}

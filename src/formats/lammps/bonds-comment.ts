// A data file does not say what its bonds are, so a comment marks those that are not all FENE bonds.
import type { SoftBonds } from '../../model/configuration';

const COMMENTS: Record<SoftBonds, string> = {
  tethered: '# Gelscope bonds: links are tethers',
  coupled: '# Gelscope bonds: links are tethers and linkers are springs (coupled=true)',
};

export function bondsComment(bonds: SoftBonds): string {
  return COMMENTS[bonds];
}

export function bondsNamedBy(line: string): SoftBonds | undefined {
  return (['tethered', 'coupled'] as const).find((bonds) => line.trim() === COMMENTS[bonds]);
}

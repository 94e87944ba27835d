import { linearSpace, logSpace } from '../../numerics/arrays';
import type { Settings } from '../../settings/settings';

const POINTS = 128;

/** Where the theory is plotted. The linear ω grid avoids 0, where the bare peak would dwarf the rest. */
export const GRIDS: Record<Settings['axes'], Record<'k' | 'omega' | 'time', number[]>> = {
  log: {
    k: logSpace(0.01, 10, POINTS),
    omega: logSpace(1e-3, 100, POINTS),
    time: logSpace(1e-2, 1e5, POINTS),
  },
  linear: {
    k: linearSpace(0.02, 2, POINTS),
    omega: linearSpace(-3, 3, POINTS),
    time: linearSpace(0, 10, POINTS),
  },
};

import type { ReactNode } from 'react';
import { formatNumber, roundTo } from '../../base/decimal';
import { Select } from '../controls/Choice';
import { changeSettings, useSetting } from '../state/settings';
import { nearestShell, type Shells } from './shape-figures';

/** Sets k to one of the wave numbers that were measured. */
export function ShellSelect({ spectra, unit = '' }: { spectra: Shells; unit?: string }): ReactNode {
  const k = useSetting('k');
  return (
    <Select
      label="Wave number"
      options={Object.fromEntries(
        spectra.shells.map(({ q }, n) => [n, `q = ${formatNumber(q)} ${unit}`.trim()]),
      )}
      value={String(nearestShell(spectra, k))}
      onChange={(n) => changeSettings({ k: roundTo(spectra.shells[Number(n)].q, 4) })}
    />
  );
}

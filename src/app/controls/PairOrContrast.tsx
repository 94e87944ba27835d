import type { ReactNode } from 'react';
import type { Pair } from '../../model/species';
import { PARAMETERS } from '../../settings/settings';
import { changeSettings, useSettings } from '../state/settings';
import { Segments } from './Choice';
import { showsHelp } from './help';
import { InlineNumber } from './InlineNumber';

const LENGTHS = ['contrastA', 'contrastB', 'contrastX'] as const;

/** One pair of species, or all of them weighted by scattering length. */
export function PairOrContrast(): ReactNode {
  const { pair, contrast } = useSettings('pair', 'contrast');
  const { name, help, options } = PARAMETERS.pair;
  return (
    <>
      <div
        className="choice"
        {...showsHelp(name, `${help} Contrast weights all of them by scattering length.`)}
      >
        <Segments<Pair | 'contrast'>
          label={name}
          options={{ ...options, contrast: 'Contrast' }}
          value={contrast ? 'contrast' : pair}
          onChange={(next) =>
            changeSettings(next === 'contrast' ? { contrast: true } : { contrast: false, pair: next })
          }
        />
      </div>
      {contrast && (
        <div className="toolbar narrow-fields">
          {LENGTHS.map((key) => (
            <InlineNumber key={key} name={key} symbol={PARAMETERS[key].symbol} />
          ))}
        </div>
      )}
    </>
  );
}

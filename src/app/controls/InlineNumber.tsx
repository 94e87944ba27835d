import type { ReactNode } from 'react';
import { PARAMETERS, type NumberKey } from '../../settings/settings';
import { readValue } from '../../settings/validate';
import { changeSettings, useSetting } from '../state/settings';
import { showsHelp } from './help';
import { Markup } from './Markup';
import { NumberField } from './NumberField';

interface Props {
  name: NumberKey;
  label?: string;
  /** Shown in place of the label. */
  symbol?: string;
  /** What 1 in the field is in the setting. */
  size?: number;
}

/** A setting's field with no slider, for a toolbar. */
export function InlineNumber({
  name,
  label = PARAMETERS[name].name,
  symbol = label,
  size = 1,
}: Props): ReactNode {
  return (
    <span className="inline-field" {...showsHelp(label, PARAMETERS[name].help)}>
      <span>
        <Markup text={symbol} />
      </span>
      <NumberField
        label={label}
        value={useSetting(name) / size}
        onCommit={(value) => changeSettings({ [name]: readValue(name, value * size, label) })}
      />
    </span>
  );
}

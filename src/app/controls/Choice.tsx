import { useId, type ReactNode } from 'react';
import type { ChoiceParameter, FlagParameter } from '../../settings/parameter';
import { keysOf, PARAMETERS, type KeyOfKind, type Settings } from '../../settings/settings';
import { changeSettings, useSetting } from '../state/settings';
import { showsHelp } from './help';

interface OptionsProps<Value extends string> {
  label: string;
  options: Partial<Record<Value, string>>;
  value: Value;
  onChange(value: Value): void;
}

/** Radio buttons drawn as one strip, or as tabs. */
export function Segments<Value extends string>({
  label,
  options,
  value,
  onChange,
  tabs,
}: OptionsProps<Value> & { tabs?: boolean }): ReactNode {
  const group = useId();
  return (
    <div className={tabs ? 'tabs' : 'segments'} role="radiogroup" aria-label={label}>
      {keysOf(options).map((option) => (
        <label key={option}>
          <input type="radio" name={group} checked={option === value} onChange={() => onChange(option)} />
          <span>{options[option]}</span>
        </label>
      ))}
    </div>
  );
}

export function Select<Value extends string>({
  label,
  options,
  value,
  onChange,
  labelled,
}: OptionsProps<Value> & { labelled?: boolean }): ReactNode {
  return (
    <label className="select">
      <span className={labelled ? undefined : 'visually-hidden'}>{label}</span>
      <select aria-label={label} value={value} onChange={(event) => onChange(event.target.value as Value)}>
        {keysOf(options).map((option) => (
          <option key={option} value={option}>
            {options[option]}
          </option>
        ))}
      </select>
    </label>
  );
}

type ChoiceKey = KeyOfKind<ChoiceParameter>;

interface ChoiceProps<K extends ChoiceKey> {
  name: K;
  look?: 'segments' | 'select' | 'labelled';
  /** The options to offer, if not all. The first is shown when the setting is another. */
  only?: readonly Settings[K][];
  /** In place of the options' own names. */
  names?: Record<string, string>;
}

export function shownChoice<Shown extends string>(value: string, only: readonly Shown[]): Shown {
  return only.find((option) => option === value) ?? only[0];
}

/** The control of a setting that is one of a list. */
export function Choice<K extends ChoiceKey>({
  name,
  look = 'segments',
  only,
  names,
}: ChoiceProps<K>): ReactNode {
  const parameter: ChoiceParameter = PARAMETERS[name];
  const options = names ?? parameter.options;
  const props: OptionsProps<string> = {
    label: parameter.name,
    options: only ? Object.fromEntries(only.map((option) => [option, options[option]])) : options,
    value: shownChoice(useSetting(name), only ?? keysOf(parameter.options)),
    onChange: (value) => changeSettings({ [name]: value }),
  };
  return (
    <div className="choice" {...showsHelp(parameter.name, parameter.help)}>
      {look === 'select' || look === 'labelled' ? (
        <Select {...props} labelled={look === 'labelled'} />
      ) : (
        <Segments {...props} />
      )}
    </div>
  );
}

export function Checkbox({
  label,
  checked,
  onChange,
}: {
  label: string;
  checked: boolean;
  onChange(checked: boolean): void;
}): ReactNode {
  return (
    <label className="checkbox">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.target.checked)} />
      {label}
    </label>
  );
}

export function Flag({ name }: { name: KeyOfKind<FlagParameter> }): ReactNode {
  const parameter = PARAMETERS[name];
  return (
    <div {...showsHelp(parameter.name, parameter.help)}>
      <Checkbox
        label={parameter.name}
        checked={useSetting(name)}
        onChange={(checked) => changeSettings({ [name]: checked })}
      />
    </div>
  );
}

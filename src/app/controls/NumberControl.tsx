import { useId, type CSSProperties, type KeyboardEvent, type ReactNode } from 'react';
import { clamp } from '../../numerics/arrays';
import type { NumberParameter } from '../../settings/parameter';
import type { NumberKey } from '../../settings/settings';
import { positionOf, valueAt } from '../../settings/slider-scale';
import { sliderFor } from '../../settings/start';
import { readValue } from '../../settings/validate';
import { beginDrag, changeSettings, useSetting } from '../state/settings';
import { Button } from './Button';
import { showsHelp } from './help';
import { Markup } from './Markup';
import { NumberField } from './NumberField';

interface Props {
  name: NumberKey;
  /** A second parameter that moves with this one, and what the two are called together. */
  joined?: { second: NumberKey; ownHelp?: string } & Pick<NumberParameter, 'symbol' | 'name'>;
  /** A value to mark on the track, with everything below it shaded. */
  threshold?: number;
  /** A remark under the slider, such as that the parameter has no effect. */
  note?: ReactNode;
}

const TICKS = 1000;
const KEY_MOVES: Record<string, number> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
};

/** The next value along the slider that differs from this one. */
export function nudged(parameter: NumberParameter, value: number, percent: number): number {
  let position = positionOf(parameter, value);
  do position = clamp(position + percent / 100, 0, 1);
  while (valueAt(parameter, position) === value && position > 0 && position < 1);
  return valueAt(parameter, position);
}

export function NumberControl({ name, joined, threshold, note }: Props): ReactNode {
  const parameter = sliderFor(name, useSetting('coupled'));
  const { symbol, name: title } = joined ?? parameter;
  const help = joined?.ownHelp ?? parameter.help;
  const value = useSetting(name);
  const id = useId();
  const position = positionOf(parameter, value);
  const set = (next: number): void =>
    changeSettings({ [name]: next, ...(joined && { [joined.second]: next }) });
  const track = {
    '--position': position,
    '--threshold': threshold === undefined ? 0 : positionOf(parameter, threshold),
  };

  function onKeyDown(event: KeyboardEvent): void {
    if (!KEY_MOVES[event.key] || event.altKey) return;
    event.preventDefault();
    set(nudged(parameter, value, KEY_MOVES[event.key]));
  }

  return (
    <div className="control" {...showsHelp(title, help)}>
      <label htmlFor={id}>
        {symbol && (
          <span className="symbol" aria-hidden="true">
            <Markup text={symbol} />
          </span>
        )}
        {title}
      </label>
      <Button
        icon="reset"
        look="quiet"
        className="reset"
        label={`Reset ${title} to ${parameter.default}`}
        disabled={value === parameter.default}
        onClick={() => set(parameter.default)}
      />
      <NumberField
        label={`${title}, as a number`}
        value={value}
        onCommit={(next) => set(readValue(name, next, title))}
      />
      <input
        id={id}
        type="range"
        className={threshold === undefined ? 'slider' : 'slider marked'}
        style={track as CSSProperties}
        aria-label={title}
        aria-valuetext={String(value)}
        aria-describedby={`${id}-help`}
        max={TICKS}
        value={Math.round(position * TICKS)}
        onChange={(event) => set(valueAt(parameter, event.target.valueAsNumber / TICKS))}
        onPointerDown={beginDrag}
        onKeyDown={onKeyDown}
      />
      <span id={`${id}-help`} hidden>
        {help}
      </span>
      {note && <p className="note">{note}</p>}
    </div>
  );
}

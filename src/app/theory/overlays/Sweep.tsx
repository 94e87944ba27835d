import { useMemo, type ReactNode } from 'react';
import { formatNumber, roundTo } from '../../../base/decimal';
import { KNOB_NAMES, KNOBS, turned, type Knob } from '../../../settings/knobs';
import { readParameter } from '../../../settings/read-parameter';
import { PARAMETERS } from '../../../settings/settings';
import { sliderRange, sliderValues } from '../../../settings/slider-scale';
import { knobFor } from '../../../settings/start';
import { Select } from '../../controls/Choice';
import { NumberField } from '../../controls/NumberField';
import { changeSettings, useSettings, useTheorySettings } from '../../state/settings';
import { CurvePanel, type LabelledVariant } from '../CurvePanel';
import { IdleKnobNote } from '../IdleKnobNote';

const SWEEP_CURVES = 7;

export function Sweep(): ReactNode {
  const settings = useTheorySettings();
  const { sweep, sweepFrom, sweepTo, quantity } = useSettings('sweep', 'sweepFrom', 'sweepTo', 'quantity');
  const variants = useMemo(
    () =>
      sliderValues(KNOBS[sweep], SWEEP_CURVES, [sweepFrom, sweepTo]).map((exact, n): LabelledVariant => {
        const value = Math.abs(exact) < 1e-12 ? 0 : roundTo(exact, 3);
        return {
          settings: { ...settings, ...turned(sweep, value) },
          system: 'linked',
          name: `${KNOBS[sweep].symbol} = ${formatNumber(value)}`,
          colour: n / (SWEEP_CURVES - 1),
        };
      }),
    [settings, sweep, sweepFrom, sweepTo],
  );
  const choose = (knob: Knob): void => {
    const [from, to] = sliderRange(knobFor(knob, settings.coupled));
    changeSettings({ sweep: knob, sweepFrom: from, sweepTo: to });
  };
  const end = (name: 'sweepFrom' | 'sweepTo', value: number): ReactNode => {
    const label = PARAMETERS[name].name;
    const commit = (next: number): void =>
      changeSettings({ [name]: readParameter(label, KNOBS[sweep], next) });
    return (
      <span className="inline-field">
        {label} <NumberField label={label} value={value} onCommit={commit} />
      </span>
    );
  };
  return (
    <>
      <div className="toolbar">
        <Select label="Parameter" labelled options={KNOB_NAMES} value={sweep} onChange={choose} />
        {end('sweepFrom', sweepFrom)}
        {end('sweepTo', sweepTo)}
      </div>
      <IdleKnobNote knobs={[sweep]} />
      <div className="grid one">
        <CurvePanel
          quantity={quantity}
          variants={variants}
          caption="A missing curve is collapsed, or the model has no answer there."
        />
      </div>
    </>
  );
}

import { useMemo, type ReactNode } from 'react';
import { formatNumber, roundTo } from '../../../base/decimal';
import { KNOB_NAMES, KNOBS, turned, type Knob } from '../../../settings/knobs';
import { fromPin } from '../../../settings/pin';
import { readParameter } from '../../../settings/read-parameter';
import { keysOf, PARAMETERS, pick, THEORY_INPUT_KEYS, THEORY_KEYS } from '../../../settings/settings';
import { sliderRange, sliderValues } from '../../../settings/slider-scale';
import { knobFor } from '../../../settings/start';
import type { Model } from '../../../settings/theory-parameters';
import { Button } from '../../controls/Button';
import { Choice, Select } from '../../controls/Choice';
import { NumberControl } from '../../controls/NumberControl';
import { NumberField } from '../../controls/NumberField';
import { Table } from '../../controls/Table';
import type { Line, LineFigure } from '../../plots/figure';
import { Panel } from '../../plots/Panel';
import { PlotPanel } from '../../plots/PlotPanel';
import { changeSettings, useSetting, useSettings, useTheorySettings } from '../../state/settings';
import { CurvePanel, PIN_LOOK, type LabelledVariant } from '../CurvePanel';
import { IdleKnobNote } from '../IdleKnobNote';
import { outOfRange, useScan } from '../scan';

const MODELS = keysOf(PARAMETERS.model.options);
const MODEL_LOOKS: Record<Model, Pick<Line, 'name' | 'colour' | 'style'>> = {
  paper: { name: 'Paper', colour: 'purple' },
  extended: { name: 'Extended', colour: 'orange', style: 'dashed' },
  full: { name: 'Full', colour: 'green' },
};
const SWEEP_CURVES = 7;

function Models(): ReactNode {
  const settings = useTheorySettings();
  const variants = useMemo(
    () =>
      MODELS.map((model): LabelledVariant => ({
        settings: { ...settings, model },
        system: 'linked',
        ...MODEL_LOOKS[model],
      })),
    [settings],
  );
  const scan = useScan(MODELS);
  const figure = useMemo(
    (): LineFigure | undefined =>
      scan && {
        kind: 'lines',
        x: scan.axis,
        y: {
          title: 'v_{min}',
          scale: scan.points.flat().some(({ vMin }) => vMin > 50) ? 'log' : 'linear',
          include: [0],
        },
        lines: MODELS.map((model, n) => ({
          ...MODEL_LOOKS[model],
          x: scan.x,
          y: scan.points[n].map(({ vMin }) => vMin),
        })),
        bands: [...outOfRange(scan, scan.points[0], 'outside the paper’s range'), ...scan.bands],
        facts: { model: 'Field theory in its three models' },
      },
    [scan],
  );
  return (
    <div className="grid">
      <CurvePanel
        quantity={useSetting('quantity')}
        variants={variants}
        caption="A missing curve is collapsed, or its model has no answer."
      />
      <PlotPanel
        title="Least stable repulsion"
        tools={<Choice name="against" look="labelled" />}
        figure={figure}
        caption="The paper’s potentials stay as linking vanishes, and count each linker three times when it is strong."
      />
    </div>
  );
}

function Sweep(): ReactNode {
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

function Pinned(): ReactNode {
  const settings = useTheorySettings();
  const { pin, quantity } = useSettings('pin', 'quantity');
  const pinned = useMemo(() => fromPin(pin), [pin]);
  const variants = useMemo((): LabelledVariant[] => {
    const now: LabelledVariant = { settings, system: 'linked', name: 'Now', colour: 'purple' };
    return pinned ? [now, { settings: pinned, system: 'linked', ...PIN_LOOK }] : [now];
  }, [settings, pinned]);
  // Only a coupled theory reads settings of the simulation.
  const keys = pinned?.coupled ? THEORY_INPUT_KEYS : THEORY_KEYS;
  const rows = keys
    .filter((key) => pinned && pinned[key] !== settings[key])
    .map((key) => [PARAMETERS[key].name, String(pinned![key]), String(settings[key])]);
  return (
    <div className="grid wide-left">
      <CurvePanel
        quantity={quantity}
        variants={variants}
        caption="The pinned state is also drawn in the cuts and under Relaxation."
      />
      <Panel
        title="What differs"
        tools={
          pinned && <Button onClick={() => changeSettings(pick(pinned, keys))}>Go back to the pin</Button>
        }
      >
        {rows.length ? (
          <Table head={['Parameter', 'Pinned', 'Now']} rows={rows} />
        ) : (
          <p className="placeholder">
            {pinned ? 'Now move a slider.' : 'Press “Pin this state”, then move a slider.'}
          </p>
        )}
      </Panel>
    </div>
  );
}

export function Overlays(): ReactNode {
  const { overlay, quantity, against } = useSettings('overlay', 'quantity', 'against');
  return (
    <>
      <div className="toolbar">
        <Choice name="overlay" />
        <Choice name="quantity" look="select" />
        <Choice name="pair" />
        <Choice name="axes" />
        {(quantity === 'frequencyCut' || quantity === 'decay') && <NumberControl name="k" />}
        {quantity === 'waveNumberCut' && <NumberControl name="omega" />}
      </div>
      {overlay === 'models' && <IdleKnobNote knobs={[against]} />}
      {overlay === 'models' ? <Models /> : overlay === 'sweep' ? <Sweep /> : <Pinned />}
    </>
  );
}

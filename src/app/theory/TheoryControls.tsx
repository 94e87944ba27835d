import type { ReactNode } from 'react';
import { formatNumber } from '../../base/decimal';
import { keysOfKnob, KNOBS, type Knob } from '../../settings/knobs';
import { Button } from '../controls/Button';
import { Checkbox, Choice } from '../controls/Choice';
import { Group } from '../controls/Group';
import { Markup } from '../controls/Markup';
import { NumberControl } from '../controls/NumberControl';
import { changeSettings, useSetting, useSettings, useSettingsStore } from '../state/settings';
import { useSummary } from '../state/summary';

/** A and B have their own sliders when the user asks, and whenever their values differ. */
function useSplit(): boolean {
  return useSettingsStore(
    ({ settings }) =>
      settings.split || settings.muA !== settings.muB || settings.lengthA !== settings.lengthB,
  );
}

/** One slider for a knob, or one each for A and B. */
export function KnobControl({ knob }: { knob: Knob }): ReactNode {
  const [first, second] = keysOfKnob(knob);
  const split = useSplit();
  if (!second) return <NumberControl name={first} />;
  if (!split) return <NumberControl name={first} joined={{ ...KNOBS[knob], second }} />;
  return [first, second].map((name) => <NumberControl key={name} name={name} />);
}

function SplitSwitch(): ReactNode {
  const { muA, lengthA } = useSettings('muA', 'lengthA');
  const onChange = (split: boolean): void =>
    changeSettings(split ? { split } : { split, muB: muA, lengthB: lengthA });
  return <Checkbox label="Set μ and L separately for A and B" checked={useSplit()} onChange={onChange} />;
}

export function RepulsionControl(): ReactNode {
  const vMin = useSummary((summary) => summary.solution?.vMin);
  const v = useSetting('v');
  const shown = vMin !== undefined && Math.abs(vMin) < 1e-9 ? 0 : vMin;
  const note = vMin !== undefined && (
    <span className={v < vMin ? 'alarming' : undefined}>
      <Markup
        text={`${v < vMin ? 'Collapses: below' : 'Stable above'} v_{min} = ${formatNumber(shown, 4)}`}
      />
    </span>
  );
  return <NumberControl name="v" threshold={vMin} note={note || ' '} />;
}

export function StiffnessControl(): ReactNode {
  const note = useSetting('model') !== 'extended' && (
    <>
      No effect on S in this model.{' '}
      <Button look="link" onClick={() => changeSettings({ model: 'extended' })}>
        Use extended
      </Button>
    </>
  );
  return <NumberControl name="kappa" note={note} />;
}

function Shares(): ReactNode {
  const shares = useSummary((summary) => summary.solution?.linkFractions);
  if (!shares) return null;
  return (
    <p className="note">
      Linkers:{' '}
      {Object.entries(shares)
        .map(([state, share]) => `${Math.round(100 * share)}% ${state}`)
        .join(', ')}
    </p>
  );
}

export function TheoryControls(): ReactNode {
  return (
    <Group title="Theory" open>
      <Choice name="model" />
      <Shares />
      <NumberControl name="epsilon" />
      <KnobControl knob="mu" />
      <NumberControl name="rho0" />
      <NumberControl name="cA" />
      <NumberControl name="cB" />
      <RepulsionControl />
      <StiffnessControl />
      <NumberControl name="gamma" />
      <NumberControl name="lambda" />
      <KnobControl knob="length" />
      <Group title="More parameters">
        <SplitSwitch />
        <NumberControl name="gammaA" />
        <NumberControl name="gammaB" />
        <NumberControl name="alpha" />
        <NumberControl name="tau" />
      </Group>
    </Group>
  );
}

import type { ReactNode } from 'react';
import { formatNumber } from '../../base/decimal';
import { keysOfKnob, KNOBS, type Knob } from '../../settings/knobs';
import { PARAMETERS } from '../../settings/settings';
import { coupledFrom } from '../../settings/start';
import { Checkbox, Choice } from '../controls/Choice';
import { Group } from '../controls/Group';
import { showsHelp } from '../controls/help';
import { NumberControl } from '../controls/NumberControl';
import {
  changeSettings,
  currentSettings,
  useSetting,
  useSettings,
  useSettingsStore,
} from '../state/settings';
import { useSummary } from '../state/summary';
import { SLIDER_NOTES } from './slider-notes';

const MAIN_KNOBS: Knob[] = ['epsilon', 'mu', 'rho0', 'cA', 'cB', 'v', 'kappa', 'gamma', 'lambda', 'length'];

/** A and B have their own sliders when the user asks, and whenever their values differ. */
function useSplit(): boolean {
  return useSettingsStore(
    ({ settings }) =>
      settings.split || settings.muA !== settings.muB || settings.lengthA !== settings.lengthB,
  );
}

/** One slider for a knob, or one each for A and B. `plain` leaves out what the theory has to say of it. */
export function KnobControl({ knob, plain }: { knob: Knob; plain?: boolean }): ReactNode {
  const [first, second] = keysOfKnob(knob);
  const split = useSplit();
  const threshold = useSummary((summary) => (knob === 'v' ? summary.solution?.vMin : undefined));
  const note = plain ? undefined : SLIDER_NOTES[knob];
  if (!second) return <NumberControl name={first} threshold={threshold} note={note} />;
  const joined = { ...KNOBS[knob], second, ownHelp: knob === 'mu' ? KNOBS.mu.help : undefined };
  if (!split) return <NumberControl name={first} joined={joined} note={note} />;
  return [first, second].map((name) => (
    <NumberControl key={name} name={name} note={name === second && note} />
  ));
}

function SplitSwitch(): ReactNode {
  const { muA, lengthA } = useSettings('muA', 'lengthA');
  const onChange = (split: boolean): void =>
    changeSettings(split ? { split } : { split, muB: muA, lengthB: lengthA });
  return <Checkbox label="Set μ and L separately for A and B" checked={useSplit()} onChange={onChange} />;
}

function CouplingSwitch(): ReactNode {
  const { name, help } = PARAMETERS.coupled;
  const onChange = (coupled: boolean): void =>
    changeSettings(coupled ? coupledFrom(currentSettings()) : { coupled });
  return (
    <div {...showsHelp(name, help)}>
      <Checkbox label={name} checked={useSetting('coupled')} onChange={onChange} />
    </div>
  );
}

function BindingScale(): ReactNode {
  const volume = useSummary((summary) => summary.bindingVolume);
  if (!useSetting('coupled')) return <NumberControl name="alpha" />;
  return (
    <p className="note">
      α follows from the volume in which a linker’s end binds: {formatNumber(volume)} σ³.
    </p>
  );
}

/** `withModel` is for the views that show the theory. */
export function TheoryControls({ withModel = true }: { withModel?: boolean }): ReactNode {
  return (
    <Group title={useSetting('coupled') ? 'Theory and simulation' : 'Theory'} open>
      {withModel && <Choice name="model" look="labelled" />}
      {MAIN_KNOBS.map((knob) => (
        <KnobControl key={knob} knob={knob} plain={!withModel} />
      ))}
      <Group title="More parameters">
        <CouplingSwitch />
        <SplitSwitch />
        <NumberControl name="gammaA" />
        <NumberControl name="gammaB" />
        {withModel && <NumberControl name="tau" />}
        {withModel && <BindingScale />}
      </Group>
    </Group>
  );
}

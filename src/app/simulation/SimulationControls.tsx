import type { ReactNode } from 'react';
import { formatCount } from '../../base/decimal';
import { isActive } from '../../settings/activity';
import { usesFixedWindow } from '../../settings/analysis-parameters';
import { compositionOf, REPLACED_KEYS } from '../../settings/mixture';
import {
  COMPOSITION_KEYS,
  DEFAULTS,
  differ,
  FORCE_KEYS,
  STUDY_KEYS,
  type NumberKey,
} from '../../settings/settings';
import { plannedParticles } from '../../simulation/limits';
import { Checkbox, Choice, Flag } from '../controls/Choice';
import { Group } from '../controls/Group';
import { NumberControl } from '../controls/NumberControl';
import { changeSettings, useSetting, useSettings, useSettingsStore } from '../state/settings';
import { KnobControl } from '../theory/TheoryControls';
import { MotorControls } from './MotorControls';

function Sliders({ names }: { names: readonly NumberKey[] }): ReactNode {
  return names.map((name) => <NumberControl key={name} name={name} />);
}

function ParticleCount(): ReactNode {
  const particles = useSettingsStore((state) => plannedParticles(compositionOf(state.settings)));
  return <p className="note">{formatCount(particles)} particles. A change here builds a new system.</p>;
}

function ReactionControls(): ReactNode {
  const kinetics = useSetting('kinetics');
  return (
    <>
      <Choice name="kinetics" />
      {kinetics === 'reacter' && (
        <>
          <Sliders names={['attemptEvery', 'bindFirst', 'bindSecond', 'unbind']} />
          <p className="note">
            The default interval and breaking chance are calibrated on the paper’s link counts. Its printed
            rates, which are a preset, give almost no links.
          </p>
        </>
      )}
      {kinetics === 'equilibrium' && (
        <>
          <NumberControl name="epsilon" />
          <KnobControl knob="mu" plain />
          <Sliders names={['oneEndWeight', 'shortestLoop', 'attemptEvery']} />
          <p className="note">
            ε and μ are the theory’s own. Above about 10, links practically never break. Without a shortest
            loop, most linkers hold one chain twice.
          </p>
        </>
      )}
      {kinetics === 'off' && <p className="note">Links that exist stay as they are.</p>}
      <MotorControls />
    </>
  );
}

export function AnalysisControls({ live = true }: { live?: boolean }): ReactNode {
  const settings = useSettings('convention', 'correlator', 'results');
  const hasWindow = usesFixedWindow(settings) || (!live && settings.results === 'currents');
  return (
    <>
      <Choice name="convention" look="labelled" />
      {settings.convention === 'species' && <Choice name="correlator" look="labelled" />}
      {hasWindow && <NumberControl name="window" />}
      <Sliders names={['qMax', 'shells', 'vectorsPerShell']} />
      {live && <Sliders names={['sampleEvery', 'discard']} />}
    </>
  );
}

export function StudyControls(): ReactNode {
  const hasTwin = useSettingsStore(({ settings }) => isActive(settings));
  const hasExtras = useSettingsStore(({ settings }) =>
    differ(settings, DEFAULTS, ['replicas', 'measureStress', 'measureCurrents']),
  );
  return (
    <Group title="Study, in steps" open>
      <Sliders names={STUDY_KEYS.filter((key) => key !== 'replicas')} />
      {hasTwin && <Choice name="control" look="labelled" />}
      <Group title="Replicas, G(t) and currents" open={hasExtras}>
        <NumberControl name="replicas" />
        <Flag name="measureStress" />
        <Flag name="measureCurrents" />
      </Group>
    </Group>
  );
}

/** What is left to choose when the theory's sliders define the mixture. */
export function CoupledControls(): ReactNode {
  const isFrozen = useSetting('kinetics') === 'off';
  return (
    <>
      <div className="group group-body bare">
        <MotorControls />
      </div>
      <Group title="Box and beads">
        <Sliders names={['box', 'seed']} />
        <ParticleCount />
        <Sliders names={FORCE_KEYS.filter((key) => !REPLACED_KEYS.includes(key))} />
        <Sliders names={['oneEndWeight', 'shortestLoop', 'attemptEvery']} />
        <Checkbox
          label="Links form and break"
          checked={!isFrozen}
          onChange={(reacts) => changeSettings({ kinetics: reacts ? DEFAULTS.kinetics : 'off' })}
        />
      </Group>
      <Group title="Measuring spectra">
        <AnalysisControls />
      </Group>
    </>
  );
}

export function SimulationControls({ open }: { open: boolean }): ReactNode {
  return (
    <>
      <Group title="Simulated mixture" open={open}>
        <Sliders names={COMPOSITION_KEYS} />
        <ParticleCount />
      </Group>
      <Group title="Reactions" open={open}>
        <ReactionControls />
      </Group>
      <Group title="Force field">
        <Sliders names={FORCE_KEYS} />
      </Group>
      <Group title="Measuring spectra">
        <AnalysisControls />
      </Group>
    </>
  );
}

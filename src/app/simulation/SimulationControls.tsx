import type { ReactNode } from 'react';
import { formatCount } from '../../base/decimal';
import { usesFixedWindow } from '../../settings/analysis-parameters';
import { COMPOSITION_KEYS, FORCE_KEYS, STUDY_KEYS, type NumberKey } from '../../settings/settings';
import { plannedParticles } from '../../simulation/limits';
import { Choice } from '../controls/Choice';
import { Group } from '../controls/Group';
import { NumberControl } from '../controls/NumberControl';
import { useSetting, useSettings, useSettingsStore } from '../state/settings';
import { KnobControl } from '../theory/TheoryControls';

function Sliders({ names }: { names: readonly NumberKey[] }): ReactNode {
  return names.map((name) => <NumberControl key={name} name={name} />);
}

function ParticleCount(): ReactNode {
  const particles = useSettingsStore((state) => plannedParticles(state.settings));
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
          <KnobControl knob="mu" />
          <Sliders names={['oneEndWeight', 'attemptEvery']} />
          <p className="note">ε and μ are the theory’s own. Above about 10, links practically never break.</p>
        </>
      )}
      {kinetics === 'off' && <p className="note">Links that exist stay as they are.</p>}
    </>
  );
}

export function AnalysisControls({ live = true }: { live?: boolean }): ReactNode {
  const settings = useSettings('convention', 'correlator');
  return (
    <>
      <Choice name="convention" look="labelled" />
      {settings.convention === 'species' && <Choice name="correlator" look="labelled" />}
      {usesFixedWindow(settings) && <NumberControl name="window" />}
      <Sliders names={['qMax', 'shells', 'vectorsPerShell']} />
      {live && <Sliders names={['sampleEvery', 'discard']} />}
    </>
  );
}

export function StudyControls(): ReactNode {
  return (
    <Group title="Study, in steps" open>
      <Sliders names={STUDY_KEYS} />
    </Group>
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

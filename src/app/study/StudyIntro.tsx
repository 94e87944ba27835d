import type { ReactNode } from 'react';
import { formatCount } from '../../base/decimal';
import { activeParts, controlIsTwin } from '../../settings/activity';
import { compositionOf } from '../../settings/mixture';
import { motorsClash } from '../../settings/motor-switch';
import { plannedParticles } from '../../simulation/limits';
import { motionCaveats } from '../../workflows/mechanics/caveats';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { Menu } from '../controls/Menu';
import { FigureLink } from '../gallery/FigureLink';
import { describeProtocol } from '../mechanics/describe';
import { Panel } from '../plots/Panel';
import { MotorClashOffers } from '../simulation/MotorControls';
import { changeSettings, useSettings, useSettingsStore } from '../state/settings';
import { startStudy } from '../state/study';
import { OpenPrecomputedButton, OpenStudyButtons } from './buttons';

export function StudyIntro(): ReactNode {
  const { equilibrate, settle, measure, replicas } = useSettings(
    'equilibrate',
    'settle',
    'measure',
    'replicas',
  );
  const particles = useSettingsStore((state) => plannedParticles(compositionOf(state.settings)));
  const measuresStress = useSettingsStore(
    ({ settings }) => settings.measureStress && settings.protocol === 'hand',
  );
  const protocol = useSettingsStore((state) => describeProtocol(state.settings));
  const caveat = useSettingsStore((state) => motionCaveats(state.settings).join());
  const twinLacks = useSettingsStore(({ settings }) => controlIsTwin(settings) && activeParts(settings));
  const clashes = useSettingsStore(({ settings }) => motorsClash(settings));
  return (
    <Panel className="prose" title={`What ${twinLacks ? `do ${twinLacks}` : 'does cross-linking'} change?`}>
      <p>
        A study runs one mixture twice, and sets the results side by side. With the present parameters, it has{' '}
        {formatCount(particles)} particles.
      </p>
      <ol>
        <li>
          <strong>Equilibrate</strong> for {formatCount(equilibrate)} steps with no reactions.
        </li>
        <li>
          <strong>Fork</strong> that state into{' '}
          {twinLacks
            ? `a run with ${twinLacks} and its passive twin, which has links but no drive`
            : 'a run that cross-links and a control that does not'}
          , and let both settle for {formatCount(settle)} steps.
        </li>
        <li>
          <strong>Measure</strong> links, chains, the network{measuresStress && ', G(t)'} and the spectra for{' '}
          {formatCount(measure)} steps.
        </li>
        {replicas > 1 && (
          <li>
            <strong>Repeat</strong> this for {replicas} seeds in all, whose scatter gives the error bars.
          </li>
        )}
      </ol>
      {protocol && (
        <Callout>
          Both boxes will be deformed as the measuring starts, by {protocol}. {caveat}{' '}
          <Button look="link" onClick={() => changeSettings({ protocol: 'hand' })}>
            Leave them at rest
          </Button>
        </Callout>
      )}
      {clashes && (
        <Callout tone="error">
          Motors need equilibrium kinetics.
          <MotorClashOffers />
        </Callout>
      )}
      <div className="tools">
        <Button look="primary" icon="play" onClick={startStudy}>
          Run the study
        </Button>
        <OpenPrecomputedButton />
        <Menu label="Open a file">
          <OpenStudyButtons />
        </Menu>
      </div>
      <p className="note">
        A study goes on while you use other views, and resumes by itself after a reload. The precomputed one
        has the paper’s 29,000 particles, and gives <FigureLink figure="8">the paper’s figures</FigureLink>.
      </p>
    </Panel>
  );
}

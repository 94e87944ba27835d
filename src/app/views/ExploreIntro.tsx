import type { ReactNode } from 'react';
import { formatCount, formatNumber } from '../../base/decimal';
import { hasDrivenMotors } from '../../settings/activity';
import { compositionOf, isDriven, linkerTemperature } from '../../settings/mixture';
import { PAPER_MODEL, PAPER_SIMULATION } from '../../settings/presets';
import type { Settings } from '../../settings/settings';
import { coupledFrom } from '../../settings/start';
import { Button } from '../controls/Button';
import { changeSettings, currentSettings, useSetting, useSettingsStore } from '../state/settings';

function describeMixture(settings: Settings): string {
  const { chainsA, chainsB, beadsA, beadsB, linkers } = compositionOf(settings);
  const lengths = beadsA === beadsB ? beadsA : `${beadsA} and ${beadsB}`;
  const driven = isDriven(settings) ? `, driven at kT = ${formatNumber(linkerTemperature(settings), 2)}` : '';
  return `${formatCount(chainsA)} + ${formatCount(chainsB)} chains of ${lengths} beads, and ${formatCount(linkers)} linkers${driven}`;
}

function Coupled(): ReactNode {
  const mixture = useSettingsStore(({ settings }) => describeMixture(settings));
  return (
    <>
      <p>
        <strong>One mixture, as a field theory and as particles:</strong> {mixture}.
      </p>
      <div className="tools chrome">
        <Button look="link" onClick={() => changeSettings(PAPER_MODEL)}>
          The paper’s model
        </Button>
        <Button look="link" onClick={() => changeSettings({ ...PAPER_SIMULATION, view: 'simulation' })}>
          The paper’s simulation
        </Button>
      </div>
    </>
  );
}

function Apart(): ReactNode {
  return (
    <>
      <p>
        <strong>The halves are not coupled:</strong> the theory and the box have parameters of their own, and
        show two systems.
      </p>
      <div className="tools chrome">
        <Button look="link" onClick={() => changeSettings(coupledFrom(currentSettings()))}>
          Drive both with one set of sliders
        </Button>
      </div>
    </>
  );
}

/** One sentence on what the first screen shows. */
export function ExploreIntro(): ReactNode {
  const withMotors = useSettingsStore(({ settings }) => hasDrivenMotors(settings));
  return (
    <div className="intro">
      {useSetting('coupled') ? <Coupled /> : <Apart />}
      {withMotors && (
        <p>
          Motors drive the box out of equilibrium, so the theories no longer hold for it.{' '}
          <Button
            look="link"
            className="chrome"
            onClick={() => changeSettings({ view: 'simulation', results: 'activity' })}
          >
            See what the motors do
          </Button>
        </p>
      )}
    </div>
  );
}

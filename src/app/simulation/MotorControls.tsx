import type { ReactNode } from 'react';
import { kineticsForMotors, motorsClash, motorsOff, motorsOn } from '../../settings/motor-switch';
import { Button } from '../controls/Button';
import { Checkbox, Choice } from '../controls/Choice';
import { showsHelp } from '../controls/help';
import { NumberControl } from '../controls/NumberControl';
import { changeSettings, currentSettings, useSettings, useSettingsStore } from '../state/settings';

const HELP =
  'Bound linkers step towards the plus ends of their chains, which drives the mixture out of equilibrium.';

function switchMotors(on: boolean): void {
  changeSettings((on ? motorsOn : motorsOff)(currentSettings()));
}

/** The ways out, when a link or a file asks for motors under reacter kinetics. */
export function MotorClashOffers(): ReactNode {
  return (
    useSettingsStore(({ settings }) => motorsClash(settings)) && (
      <>
        {' '}
        <Button look="link" onClick={() => changeSettings(kineticsForMotors(currentSettings()))}>
          Use equilibrium kinetics
        </Button>{' '}
        or{' '}
        <Button look="link" onClick={() => switchMotors(false)}>
          turn the motors off
        </Button>
      </>
    )
  );
}

function MotorDetails(): ReactNode {
  const settings = useSettings('coupled', 'kinetics', 'stepChance');
  if (motorsClash(settings))
    return (
      <p className="note">
        <span className="alarming">Reacter kinetics cannot run motors.</span>
        <MotorClashOffers />
      </p>
    );
  if (settings.kinetics === 'off') return <p className="note">Motors stand still while links are frozen.</p>;
  return (
    <>
      <NumberControl name="drive" />
      <NumberControl name="stepChance" />
      <NumberControl name="motorShare" />
      <Choice name="atChainEnd" look="labelled" />
    </>
  );
}

export function MotorControls(): ReactNode {
  const isOn = useSettingsStore(({ settings }) => settings.stepChance > 0);
  return (
    <>
      <div {...showsHelp('Motors', HELP)}>
        <Checkbox label="Motors" checked={isOn} onChange={switchMotors} />
      </div>
      {isOn && <MotorDetails />}
    </>
  );
}

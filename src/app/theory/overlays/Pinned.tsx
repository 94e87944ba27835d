import { useMemo, type ReactNode } from 'react';
import { fromPin } from '../../../settings/pin';
import { PARAMETERS, pick, THEORY_INPUT_KEYS, THEORY_KEYS } from '../../../settings/settings';
import { Button } from '../../controls/Button';
import { Table } from '../../controls/Table';
import { Panel } from '../../plots/Panel';
import { changeSettings, useSettings, useTheorySettings } from '../../state/settings';
import { CurvePanel, PIN_LOOK, type LabelledVariant } from '../CurvePanel';

export function Pinned(): ReactNode {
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

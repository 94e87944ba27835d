import type { CSSProperties, ReactNode } from 'react';
import { formatFixed } from '../../base/decimal';
import { clamp } from '../../numerics/arrays';
import { Button } from '../controls/Button';
import { liveRun, useLive } from '../state/live';
import { changeSettings, useSettings } from '../state/settings';
import { strainMessage } from './strain-message';

/** The handle's travel either way, which is a stretch's limit, and its notches. */
const TRAVEL = 1.5;
const NOTCH = 0.05;

const placeOf = (strain: number): number => (clamp(strain, -TRAVEL, TRAVEL) + TRAVEL) / (2 * TRAVEL);
const strainText = (strain: number): string => formatFixed(strain, 2);

/** The thumb is where the box is going, and the bar where it has got to. Under a protocol it only shows them. */
export function Handle(): ReactNode {
  const { protocol, deformation } = useSettings('protocol', 'deformation');
  const { status, pulledTo, failure, refusal, building } = useLive();
  const { strain = 0, target = 0, startsAt, isMoving } = status?.straining ?? {};
  const isByHand = protocol === 'hand';
  const thumb = isByHand ? (pulledTo ?? target) : strain;
  const canMove = status !== undefined && (failure ?? refusal ?? building) === undefined;
  const bar = { '--from': placeOf(Math.min(strain, 0)), '--to': placeOf(Math.max(strain, 0)) };
  return (
    <div className="pull">
      <div className="toolbar spread">
        <strong>
          {isByHand ? `Drag to ${deformation}` : 'Strain'}{' '}
          <span className="strain">{strainText(strain)}</span>
        </strong>
        <div className="tools">
          {isByHand && (
            <Button disabled={!canMove || thumb === 0} onClick={() => liveRun.pull(0)}>
              Return to 0
            </Button>
          )}
          {canMove && !isByHand && startsAt !== undefined && !isMoving ? (
            <Button onClick={() => changeSettings({ deformAfter: status.report.step })}>Start now</Button>
          ) : (
            <Button disabled={!canMove && failure === undefined} onClick={() => liveRun.repeatProtocol()}>
              Start again
            </Button>
          )}
        </div>
      </div>
      <input
        type="range"
        className="slider"
        style={bar as CSSProperties}
        aria-label="Pull the box"
        aria-valuetext={`a ${deformation} of ${strainText(thumb)}`}
        min={-TRAVEL}
        max={TRAVEL}
        step={isByHand ? NOTCH : 'any'}
        value={thumb}
        disabled={!isByHand || !canMove}
        onChange={(event) => liveRun.pull(event.target.valueAsNumber)}
      />
      <div className="scale" aria-hidden="true">
        <span>{deformation === 'stretch' ? 'squeeze' : 'left'}</span>
        <span>0</span>
        <span>{deformation === 'stretch' ? 'stretch' : 'right'}</span>
      </div>
      <p className="note" aria-live="polite">
        {canMove && strainMessage(status)}
      </p>
    </div>
  );
}

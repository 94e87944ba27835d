import type { ReactNode } from 'react';
import { isTheory } from '../../settings/fit-parameters';
import { readValue } from '../../settings/validate';
import { withUnit } from '../../workflows/fit/describe';
import type { FitData } from '../../workflows/fit/fit';
import { unitsOf } from '../../workflows/fit/measured-target';
import { simulatedUnits } from '../../workflows/fit/simulated-target';
import type { Target } from '../../workflows/fit/target';
import { Choice, Flag, Select } from '../controls/Choice';
import { Group } from '../controls/Group';
import { InlineNumber } from '../controls/InlineNumber';
import { TextField } from '../controls/TextField';
import { ResolutionChoice } from '../data/ResolutionChoice';
import { changeSettings, useSettings } from '../state/settings';
import { AlsoFit, FreeKnobs } from './FreeKnobs';

function Background({ canSlope }: { canSlope: boolean }): ReactNode {
  const { fitBackground, fitSlope } = useSettings('fitBackground', 'fitSlope');
  return (
    <Select
      labelled
      label="Background"
      options={{ none: 'None', flat: 'Flat', ...(canSlope && { sloping: 'Sloping' }) }}
      value={fitSlope && canSlope ? 'sloping' : fitBackground ? 'flat' : 'none'}
      onChange={(next) => changeSettings({ fitBackground: next !== 'none', fitSlope: next === 'sloping' })}
    />
  );
}

function MoreChoices({ kind, units }: Pick<Target, 'kind' | 'units'>): ReactNode {
  const { fitShape, scattering } = useSettings('fitShape', 'scattering');
  const { q } = units;
  return (
    <Group title="More choices">
      <div className="toolbar">
        <InlineNumber name="fitQMin" label={withUnit('Least q', q.name)} size={q.size} />
        <InlineNumber name="fitQMax" label={withUnit('Greatest q', q.name)} size={q.size} />
        {kind !== 'decay' && <InlineNumber name="fitOmegaMax" label="Greatest ω, in the theory’s units" />}
        {kind === 'spectrum' && <InlineNumber name="sampleTemperature" label="Detailed balance at (K)" />}
        {isTheory(fitShape) && <Choice name="fitAmplitude" look="labelled" />}
        {(kind !== 'simulated' || scattering === 'incoherent') && isTheory(fitShape) && (
          <Choice name="scattering" look="labelled" />
        )}
        {kind === 'simulated' && q.name && <InlineNumber name="lengthScale" />}
        {kind === 'simulated' && units.x.name && <InlineNumber name="timeScale" />}
      </div>
    </Group>
  );
}

export function FitSetup({ data }: { data: FitData | undefined }): ReactNode {
  const { fitShape, fitRange, ...scales } = useSettings('fitShape', 'fitRange', 'lengthScale', 'timeScale');
  const measured = data && 'measurement' in data ? data : undefined;
  const kind = measured?.measurement.quantity ?? 'simulated';
  const units = measured
    ? unitsOf(measured.measurement, scales)
    : simulatedUnits(data && 'units' in data ? data.units : undefined, scales);
  return (
    <>
      <div className="toolbar">
        <Choice name="fitShape" look="select" />
        {isTheory(fitShape) && <AlsoFit />}
      </div>
      {isTheory(fitShape) && <FreeKnobs />}
      <div className="toolbar">
        <Background canSlope={kind !== 'decay'} />
        <Flag name="fitElastic" />
        {kind === 'spectrum' && <Flag name="fitCentre" />}
        <TextField
          label={withUnit('Range', units.x.name)}
          value={fitRange}
          placeholder="all"
          onCommit={(text) => changeSettings({ fitRange: readValue('fitRange', text, 'Range') })}
        />
      </div>
      {kind === 'spectrum' && (
        <div className="toolbar">
          {!measured!.resolution && (
            <>
              <InlineNumber name="resolution" label={`Resolution (FWHM, ${units.x.name || 'file’s unit'})`} />
              <Choice name="resolutionShape" look="select" />
            </>
          )}
          <ResolutionChoice />
        </div>
      )}
      <MoreChoices kind={kind} units={units} />
    </>
  );
}

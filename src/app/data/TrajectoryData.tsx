import { useEffect, useMemo, type ReactNode } from 'react';
import { describeUnits } from '../../formats/trajectory/units';
import { ANALYSIS_KEYS, pick } from '../../settings/settings';
import { Button } from '../controls/Button';
import { shownChoice } from '../controls/Choice';
import { Tabs } from '../controls/Tabs';
import { NpzButton } from '../export/NpzButton';
import { OriginContext, type Origin } from '../export/origin';
import { namesOf } from '../fit/measured-fit';
import { Results, type ResultsTab } from '../results/Results';
import { LOOKS, type ShownRun } from '../results/runs';
import { analyseOpenTrajectory, useTrajectory, type OpenTrajectory } from '../state/trajectory';
import { changeSettings, useSetting } from '../state/settings';
import { BoxQuestion } from './BoxQuestion';
import { Playback } from './Playback';
import { TrajectorySetup } from './TrajectorySetup';

const SPECTRA_TABS: ResultsTab[] = ['correlations', 'spectra', 'slices', 'currents', 'motion'];
const CHAIN_TABS: ResultsTab[] = ['chains', 'network', 'links'];

export function useTrajectoryRuns({
  analysed,
  files,
}: Partial<OpenTrajectory>): { runs: ShownRun[]; origin: Origin; waiting: string } | undefined {
  return useMemo(() => {
    if (!analysed) return undefined;
    const { result, settings, choices } = analysed;
    const { species, first = 1, last = 'the end', stride = 1 } = choices;
    const source = `${files!.map(({ name }) => name).join(' ')}; species ${[...species].map(([type, own]) => `${own}=${type}`).join(' ')}; frame interval ${result.frameInterval}; frames ${first} to ${last}, stride ${stride}`;
    return {
      runs: [{ look: LOOKS.data, result, units: result.units }],
      origin: () => ({
        source,
        name: namesOf({ files: files! }),
        units: result.units ? `Units: ${describeUnits(result.units)}` : 'The file’s own units',
        settings: pick(settings, [...ANALYSIS_KEYS, 'measureCurrents']),
      }),
      waiting: result.shortfall ?? 'The run is too short for this.',
    };
  }, [analysed, files]);
}

/** Velocities are read only once their tab is opened. Returns what to show while there are no currents. */
function useCurrentsIf(isShown: boolean, { analysed, progress }: OpenTrajectory): string | undefined {
  const areUnread = isShown && analysed?.settings.measureCurrents === false;
  useEffect(() => {
    if (areUnread) analyseOpenTrajectory();
  }, [areUnread]);
  if (!areUnread) return isShown ? analysed?.result.whyNoCurrents : undefined;
  return progress === undefined ? 'Press “Analyse again” to read the velocities.' : 'Reading the velocities…';
}

function OpenRun({ trajectory }: { trajectory: OpenTrajectory }): ReactNode {
  const shown = useTrajectoryRuns(trajectory);
  const result = trajectory.analysed?.result;
  const tabs = !result?.structure
    ? SPECTRA_TABS
    : result.spectra
      ? [...SPECTRA_TABS, ...CHAIN_TABS]
      : CHAIN_TABS;
  const hasResults = result?.frames !== 1 || result.structure !== undefined;
  const tab = shownChoice(useSetting('results'), tabs);
  const noCurrents = useCurrentsIf(tab === 'currents', trajectory);
  return (
    <>
      <TrajectorySetup trajectory={trajectory} />
      {!result && trajectory.progress === undefined && (
        <p className="placeholder">
          Say which type is which and how far apart the frames are, and then press “Analyse”.
        </p>
      )}
      {shown && result && (
        <OriginContext value={shown.origin}>
          <div className="toolbar spread">
            {hasResults && <Tabs name="results" only={tabs} />}
            <div className="tools">
              <NpzButton name="trajectory" contents={() => ({ ...result, pictures: undefined })} />
              {result.spectra && (
                <Button onClick={() => changeSettings({ view: 'compare', source: 'trajectory' })}>
                  Compare with the theory
                </Button>
              )}
            </div>
          </div>
          <div className="beside results-first">
            <Playback pictures={result.pictures} frames={result.frames} />
            {hasResults ? (
              <Results tab={tab} runs={shown.runs} waiting={noCurrents ?? shown.waiting} />
            ) : (
              <p className="placeholder">{shown.waiting}</p>
            )}
          </div>
        </OriginContext>
      )}
    </>
  );
}

/** There is no trajectory yet if the first files that were opened wait for a box. */
export function TrajectoryData({ trajectory }: { trajectory?: OpenTrajectory }): ReactNode {
  const boxless = useTrajectory((state) => state.boxless);
  return (
    <>
      {boxless && <BoxQuestion {...boxless} canGoBack={trajectory !== undefined} />}
      {trajectory && <OpenRun trajectory={trajectory} />}
    </>
  );
}

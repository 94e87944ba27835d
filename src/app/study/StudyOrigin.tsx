import type { ReactNode } from 'react';
import { formatCount } from '../../base/decimal';
import { changesFromDefaults, differ, pick, type Settings } from '../../settings/settings';
import { compositionOf, reactionsOf } from '../../settings/mixture';
import { plannedParticles } from '../../simulation/limits';
import { studyKeys, type StudyResult } from '../../workflows/study/study';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { changeSettings, useSetting, useSettingsStore } from '../state/settings';
import { showOwnStudy, useStudy } from '../state/study';

export function remakeCommand(settings: Settings): string {
  const changes = Object.entries(changesFromDefaults(pick(settings, studyKeys(settings))));
  return [
    'gelscope study',
    ...changes.map(([key, value]) => `--set ${key}=${value}`),
    '--out study.json.gz',
  ].join(' ');
}

/** Says where a result came from, whenever that is not the sliders on screen. */
export function StudyOrigin({ study: { settings, linked } }: { study: StudyResult }): ReactNode {
  const precomputed = useSetting('precomputed');
  const name = useStudy((state) => state.opened?.name);
  const keys = studyKeys(settings);
  const differs = useSettingsStore((state) => differ(state.settings, settings, keys));
  const isForeign = precomputed || name !== undefined;
  if (!isForeign && !differs) return null;
  return (
    <Callout>
      {isForeign ? (
        <>
          <strong>{precomputed ? 'Precomputed' : name}:</strong>{' '}
          {formatCount(plannedParticles(compositionOf(settings)))} particles,{' '}
          {formatCount(linked.report.step)} steps
          {settings.replicas > 1 && ` in each of ${settings.replicas} replicas`}
          {reactionsOf(settings).kinetics === 'reacter' &&
            settings.attemptEvery === 100 &&
            settings.unbind === 0.01 &&
            ', at reaction rates calibrated on the paper’s link counts'}
          . Remake it with <code>{remakeCommand(settings)}</code>.{' '}
        </>
      ) : (
        'This study keeps the settings that it started with. '
      )}
      {differs && (
        <Button look="link" onClick={() => changeSettings(pick(settings, keys))}>
          Load its settings
        </Button>
      )}{' '}
      {isForeign && (
        <Button look="link" onClick={showOwnStudy}>
          Close it
        </Button>
      )}
    </Callout>
  );
}

import { useCallback, type ReactNode } from 'react';
import { formatNumber, roundTo } from '../../../base/decimal';
import { keysOf, PARAMETERS } from '../../../settings/settings';
import { sliderRange } from '../../../settings/slider-scale';
import { sliderFor } from '../../../settings/start';
import { Button } from '../../controls/Button';
import { Callout } from '../../controls/Callout';
import { Markup } from '../../controls/Markup';
import { changeSettings, useTheorySettings } from '../../state/settings';
import { useTheory, type Theory } from '../../state/theory';
import { SAFE_MARGIN } from '../TheoryNotes';

const NAMES = PARAMETERS.model.options;

/** Where the models are overlaid: which of the others have collapsed, and a repulsion at which all are drawn. */
export function MissingModels(): ReactNode {
  const settings = useTheorySettings();
  const ask = useCallback(
    async (theory: Theory) => {
      const others = keysOf(NAMES).filter((model) => model !== settings.model);
      const summaries = await Promise.all(others.map((model) => theory.summary({ ...settings, model })));
      return summaries.flatMap(({ solution }, n) =>
        solution && solution.vMin > settings.v ? [{ name: NAMES[others[n]], vMin: solution.vMin }] : [],
      );
    },
    [settings],
  );
  const collapsed = useTheory(ask);
  if (!collapsed?.length) return null;
  const vMin = Math.max(...collapsed.map((model) => model.vMin));
  const stable = roundTo(SAFE_MARGIN * vMin, 2);
  const names = collapsed.map(({ name }) => `“${name}”`).join(' and ');
  const [collapses, needs] = collapsed.length > 1 ? ['collapse', 'They need'] : ['collapses', 'It needs'];
  return (
    <Callout>
      <Markup
        text={`${names} ${collapses} at this repulsion. ${needs} v above v_{min} = ${formatNumber(vMin)}.`}
      />{' '}
      {stable <= sliderRange(sliderFor('v', settings.coupled))[1] && (
        <Button look="link" onClick={() => changeSettings({ v: stable })}>
          Set v to {formatNumber(stable)} to compare them
        </Button>
      )}
    </Callout>
  );
}

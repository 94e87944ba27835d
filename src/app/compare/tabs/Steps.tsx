import { useCallback, useMemo, type ReactNode } from 'react';
import { formatFixed, formatNumber } from '../../../base/decimal';
import { isCrossPair } from '../../../model/species';
import { PARAMETERS, type Settings } from '../../../settings/settings';
import type { Step } from '../../../workflows/compare/steps';
import { Gauge } from '../../controls/Gauge';
import type { Line, LineFigure } from '../../plots/figure';
import { Panel } from '../../plots/Panel';
import { PlotPanel } from '../../plots/PlotPanel';
import { datasetsOf } from '../../results/runs';
import { changeSettings, useSettings } from '../../state/settings';
import { useTheory, type Theory } from '../../state/theory';
import { SYSTEM_LOOKS } from '../../theory/labels';
import { decayFigure, nearestShell } from '../shape-figures';
import { ShellSelect } from '../ShellSelect';
import type { Subject } from '../subject';

const NAMES = PARAMETERS.ingredient.options;

const EXPLANATIONS: Record<Settings['ingredient'], string> = {
  bare: 'A whole molecule is one diffusing point. That holds only for waves longer than it.',
  modes: 'Beads on springs: short waves fade as a molecule wriggles, long before it has moved.',
  stiffness: 'A stiff chain is stretched out, so it bends where a coil would wriggle.',
  inertia: 'Beads coast until friction stops them, which rounds off the start.',
  network: 'Links tie each chain to its neighbours, and hold part of a wave in place.',
  breaking: 'Links let go, so what the network held fades too.',
};

function StepList({ steps, chosen }: { steps: Step[]; chosen: Settings['ingredient'] }): ReactNode {
  return (
    <div className="steps" role="radiogroup" aria-label="Ingredient">
      {steps.map(({ ingredient, gapHere, gapOverall }, n) => (
        <label key={ingredient}>
          <input
            type="radio"
            name="ingredient"
            checked={ingredient === chosen}
            onChange={() => changeSettings({ ingredient })}
          />
          <strong>
            {n > 0 && '+ '}
            {NAMES[ingredient]}
          </strong>
          <Gauge share={gapHere}>
            {formatFixed(gapHere, 2)} <small>({formatFixed(gapOverall, 2)})</small>
          </Gauge>
          <span className="note">{EXPLANATIONS[ingredient]}</span>
        </label>
      ))}
    </div>
  );
}

export function Steps({ runs, waiting }: Subject): ReactNode {
  const { pair, k, ingredient } = useSettings('pair', 'k', 'ingredient');
  const [dataset] = useMemo(() => datasetsOf(runs), [runs]);
  const ask = useCallback(
    async (theory: Theory) => {
      const { q } = dataset.spectra.shells[nearestShell(dataset.spectra, k)];
      return { dataset, pair, q, steps: await theory.stepsTowards(dataset.chain!, dataset.spectra, pair, q) };
    },
    [dataset, pair, k],
  );
  const answer = useTheory(dataset?.chain && !isCrossPair(pair) ? ask : undefined);
  const figure = useMemo((): LineFigure | undefined => {
    if (!answer) return undefined;
    const data = decayFigure([answer.dataset], answer.pair, answer.q);
    const place = answer.steps.findIndex((step) => step.ingredient === ingredient);
    const curve = ({ decay }: Step): Pick<Line, 'x' | 'y'> => ({ x: data.lines[0].x, y: decay.slice(1) });
    const before: Line[] = place
      ? [{ name: 'The step before', colour: 'grey', style: 'dashed', ...curve(answer.steps[place - 1]) }]
      : [];
    const name = place ? `With ${NAMES[ingredient].toLowerCase()}` : NAMES.bare;
    return {
      ...data,
      lines: [
        ...before,
        { ...SYSTEM_LOOKS[place ? 'chains' : 'linked'], name, ...curve(answer.steps[place]) },
        ...data.lines,
      ],
      facts: {
        ...data.facts,
        model: `Ingredients so far: ${answer.steps
          .slice(0, place + 1)
          .map((step) => NAMES[step.ingredient].toLowerCase())
          .join(', ')}`,
      },
    };
  }, [answer, ingredient]);
  if (!runs[0].chain)
    return (
      <p className="placeholder">
        The chain model needs the settings of the simulated system, which these data lack.
      </p>
    );
  return (
    <div className="grid wide-left">
      <PlotPanel
        title="Decay in time"
        tools={answer && <ShellSelect spectra={answer.dataset.spectra} />}
        figure={figure}
        waiting={isCrossPair(pair) ? 'Choose AA, BB or ρρ.' : waiting}
        caption="Each step adds one piece of physics to all those before it. Nothing is fitted."
      />
      <Panel
        title="What is still missing"
        caption={`The largest difference from the data’s F/S(q)${answer ? ` at q = ${formatNumber(answer.q)}` : ''}, and in brackets over 0.5 < q < 4, up to a third of the longest lag. It includes the data’s noise, and can grow at a step where two errors had cancelled.`}
      >
        {answer && <StepList steps={answer.steps} chosen={ingredient} />}
      </Panel>
    </div>
  );
}

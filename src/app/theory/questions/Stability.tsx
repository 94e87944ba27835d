import { useCallback, useMemo, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { clamp } from '../../../numerics/arrays';
import { formatNumber } from '../../../base/decimal';
import { knobsOverlap, knobValue, turned, type Knob } from '../../../settings/knobs';
import { DEFAULTS, pick, THEORY_INPUT_KEYS } from '../../../settings/settings';
import { positionOf, valueAt } from '../../../settings/slider-scale';
import { knobFor } from '../../../settings/start';
import { REGIONS, type StabilityMap } from '../../../theory/stability-map';
import { Callout } from '../../controls/Callout';
import { Choice } from '../../controls/Choice';
import { nudged } from '../../controls/NumberControl';
import type { MapFigure } from '../../plots/figure';
import type { Colour } from '../../plots/palette';
import { PlotPanel } from '../../plots/PlotPanel';
import {
  beginDrag,
  changeSettings,
  currentSettings,
  useSettings,
  useSettingsStore,
  useTheorySettings,
} from '../../state/settings';
import { useSummary } from '../../state/summary';
import { useTheory, type Theory } from '../../state/theory';
import { IdleKnobNote } from '../IdleKnobNote';
import { sliderAxis } from '../scan';

const REGION_LOOKS: Record<(typeof REGIONS)[number], { name: string; colour: Colour }> = {
  stable: { name: 'Stable', colour: 'green' },
  clump: { name: 'Linkers and polymers clump', colour: 'orange' },
  demix: { name: 'A and B demix', colour: 'purple' },
  expel: { name: 'Linkers leave the polymers', colour: 'B' },
  noAnswer: { name: 'No answer', colour: 'axis' },
};

function mapFigure({ knobs, coupled, x, y, regions, boundary }: StabilityMap): MapFigure {
  return {
    kind: 'heatmap',
    x: { ...sliderAxis(knobFor(knobs[0], coupled)), values: x },
    y: { ...sliderAxis(knobFor(knobs[1], coupled)), values: y },
    z: { title: 'Region', scale: 'linear', values: regions },
    categories: REGIONS.map((region) => REGION_LOOKS[region]),
    outline: boundary,
    facts: { hasTheory: true, key: 'Collapse sets in at the line' },
  };
}

/** On screen the point is the handle, which moves without redrawing the map. */
function withPoint(figure: MapFigure, { knobs }: StabilityMap): MapFigure {
  const [x, y] = knobs.map((knob) => knobValue(currentSettings(), knob));
  return { ...figure, point: { name: `These settings (${formatNumber(x)}, ${formatNumber(y)})`, x, y } };
}

const ARROWS: Record<string, [axis: number, percent: number]> = {
  ArrowLeft: [0, -2],
  ArrowRight: [0, 2],
  ArrowDown: [1, -2],
  ArrowUp: [1, 2],
};

/** The current point. The map's axes are its two sliders, so a place on it is two slider positions. */
function Handle({ map: { knobs, coupled } }: { map: StabilityMap }): ReactNode {
  const settings = useTheorySettings();
  const sliders = knobs.map((knob) => knobFor(knob, coupled));
  const values = knobs.map((knob) => knobValue(settings, knob));
  const [across, up] = sliders.map((slider, axis) => `${100 * positionOf(slider, values[axis])}%`);

  function moveTo(event: PointerEvent): void {
    const { left, bottom, width, height } = event.currentTarget.getBoundingClientRect();
    const positions = [(event.clientX - left) / width, (bottom - event.clientY) / height];
    changeSettings(
      Object.assign(
        {},
        ...knobs.map((knob, axis) => turned(knob, valueAt(sliders[axis], clamp(positions[axis], 0, 1)))),
      ),
    );
  }

  function onPointerDown(event: PointerEvent): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    beginDrag();
    moveTo(event);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!ARROWS[event.key]) return;
    const [axis, percent] = ARROWS[event.key];
    event.preventDefault();
    changeSettings(turned(knobs[axis], nudged(sliders[axis], values[axis], percent)));
  }

  const place = sliders.map(({ name }, axis) => `${name} ${values[axis]}`).join(', ');
  return (
    <div
      className="plot-area"
      onPointerDown={onPointerDown}
      onPointerMove={(event) => event.currentTarget.hasPointerCapture(event.pointerId) && moveTo(event)}
    >
      <button
        type="button"
        className="handle"
        style={{ left: across, bottom: up }}
        aria-label={`Current point: ${place}. Arrow keys move it.`}
        onKeyDown={onKeyDown}
      />
    </div>
  );
}

function useVerdict(): string {
  const { solution, settings } = useSummary();
  if (!solution || !settings) return '';
  const how = REGION_LOOKS[solution.instability].name.replace(/^L/, 'l');
  if (solution.vMin < 1e-9) return 'Here the mixture is stable at any repulsion.';
  const limit = `v_{min} = ${formatNumber(solution.vMin, 4)}`;
  return settings.v < solution.vMin
    ? `Here v is below ${limit}: ${how}.`
    : `Here v is above ${limit}; below that, ${how}.`;
}

function StabilityPanel({ knobs }: { knobs: [Knob, Knob] }): ReactNode {
  // The map does not depend on its own two parameters, so dragging the point does not recompute it.
  const others = useSettingsStore(
    useShallow(({ settings }) =>
      Object.assign(
        pick(settings, THEORY_INPUT_KEYS),
        ...knobs.map((knob) => turned(knob, knobValue(DEFAULTS, knob))),
      ),
    ),
  );
  const map = useTheory(useCallback((theory: Theory) => theory.stabilityMap(others, knobs), [others, knobs]));
  const figure = useMemo(() => map && mapFigure(map), [map]);
  return (
    <PlotPanel
      title="Where the mixture is stable"
      figure={figure}
      overlay={map && <Handle map={map} />}
      inFile={() => withPoint(figure!, map!)}
      caption={`Drag the point across the line, where collapse sets in. ${useVerdict()}`}
    />
  );
}

export function Stability(): ReactNode {
  const { mapX, mapY } = useSettings('mapX', 'mapY');
  const knobs = useMemo((): [Knob, Knob] => [mapX, mapY], [mapX, mapY]);
  return (
    <>
      <div className="toolbar">
        <Choice name="mapX" look="labelled" />
        <Choice name="mapY" look="labelled" />
      </div>
      <IdleKnobNote knobs={knobs} />
      <div className="grid one">
        {knobsOverlap(mapX, mapY) ? (
          <Callout tone="warning">Choose two different parameters.</Callout>
        ) : (
          <StabilityPanel knobs={knobs} />
        )}
      </div>
    </>
  );
}

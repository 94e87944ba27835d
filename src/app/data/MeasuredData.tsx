import { useMemo, type ReactNode } from 'react';
import { FORMAT_NAMES, openQuestions, type Measurement } from '../../formats/measured/measurement';
import { formatNumber } from '../../base/decimal';
import { differ } from '../../settings/settings';
import { withUnit } from '../../workflows/fit/describe';
import { resolutionNotes, unitsOf } from '../../workflows/fit/measured-target';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { NumberControl } from '../controls/NumberControl';
import { OriginContext } from '../export/origin';
import { exampleNote, goToFit, namesOf, originOf } from '../fit/measured-fit';
import { literal, type Line, type LineFigure } from '../plots/figure';
import { Panel } from '../plots/Panel';
import { PlotPanel } from '../plots/PlotPanel';
import { describeShown, spreadOut } from '../plots/spread-out';
import { SCALE_KEYS, useMeasured, type OpenMeasurement } from '../state/measured';
import { useSettings } from '../state/settings';
import { MeasuredAnswers } from './MeasuredAnswers';
import { ResolutionChoice } from './ResolutionChoice';

const UNSCALED = { lengthScale: 1, timeScale: 1 };
const highest = (values: number[]): number => values.reduce((a, b) => Math.max(a, b));

/** In the sample's unit of energy, and as high as its first curve. */
function resolutionLine(sample: Measurement, resolution: Measurement): Line {
  const [own, theirs] = [sample, resolution].map((each) => unitsOf(each, UNSCALED).x);
  const [{ x, intensity }] = resolution.curves;
  const factor = highest(sample.curves[0].intensity) / highest(intensity);
  return {
    name: 'Resolution, scaled',
    colour: 'grey',
    x: x.map((energy) => energy * (own.name && theirs.name ? theirs.size / own.size : 1)),
    y: intensity.map((value) => value * factor),
  };
}

function previewFigure({ measurement, resolution }: OpenMeasurement): LineFigure | undefined {
  const { curves, quantity } = measurement;
  if (curves.length === 0) return undefined;
  const lines = spreadOut(curves).map(({ item: { label, q, x, intensity }, colour }) => ({
    name: q === undefined ? literal(label) : `q = ${formatNumber(q)}`,
    colour,
    x,
    y: intensity,
  }));
  const {
    q: ofQ,
    x: { name: unit },
  } = unitsOf(measurement, UNSCALED);
  return {
    kind: 'lines',
    x:
      quantity === 'decay'
        ? { title: withUnit('Time', unit), scale: 'log' }
        : { title: withUnit('Energy', unit), scale: 'linear' },
    y: { title: quantity === 'decay' ? 'F(q,t)' : 'Intensity', scale: 'linear' },
    lines: resolution ? [...lines, resolutionLine(measurement, resolution.measurement)] : lines,
    facts: { key: `${describeShown(curves)}${ofQ.name ? `. Wave numbers are in ${ofQ.name}` : ''}` },
  };
}

function spanOf(values: number[], size: number): string {
  return [Math.min, Math.max].map((end) => formatNumber(size * end(...values))).join(' to ');
}

function Conversion({ measurement }: { measurement: Measurement }): ReactNode {
  const { curves, quantity } = measurement;
  const scales = useSettings(...SCALE_KEYS);
  const { ownScales } = useMeasured();
  const units = unitsOf(measurement, scales);
  const isFromData = ownScales && !differ(scales, ownScales, SCALE_KEYS) && (units.q.name || units.x.name);
  return (
    <>
      <div className="toolbar">
        {units.q.name && <NumberControl name="lengthScale" />}
        {units.x.name && <NumberControl name="timeScale" />}
      </div>
      <p className="note">
        In the theory’s units, k runs from{' '}
        {spanOf(
          curves.map(({ q }) => q!),
          units.q.size,
        )}{' '}
        and {quantity === 'decay' ? 't' : 'ω'} from{' '}
        {spanOf(
          curves.flatMap(({ x }) => [x[0], x.at(-1)!]),
          units.x.size,
        )}
        .
        {isFromData &&
          ' These units are powers of ten chosen to suit the data. Set your own if you know a bead’s size.'}
      </p>
    </>
  );
}

export function MeasuredData({ measured }: { measured: OpenMeasurement }): ReactNode {
  const { measurement, problem } = measured;
  const { format, curves, quantity, notes } = measurement;
  const questions = Object.values(openQuestions(measurement));
  const figure = useMemo(() => previewFigure(measured), [measured]);
  const origin = useMemo(() => originOf(measured), [measured]);
  return (
    <div className="grid natural preview">
      <Panel
        className="form"
        title={literal(namesOf(measured))}
        tools={<span className="note">{FORMAT_NAMES[format]}</span>}
      >
        {questions.length > 0 && (
          <Callout tone="warning">
            {questions.join(' ')} Please say below
            {curves.length ? ', unless you only want to fit a line shape.' : '.'}
          </Callout>
        )}
        {problem && <Callout tone="error">{problem}</Callout>}
        <MeasuredAnswers {...measured} />
        {quantity === 'spectrum' && (
          <div className="toolbar">
            <ResolutionChoice />
          </div>
        )}
        {[exampleNote(measured) ?? [], notes, resolutionNotes(measured.resolution?.measurement)]
          .flat()
          .map((note) => (
            <p key={note} className="note">
              {note}
            </p>
          ))}
        {questions.length === 0 && <Conversion measurement={measurement} />}
        {curves.length > 0 && (
          <div className="tools">
            <Button look="primary" onClick={() => goToFit(measured)}>
              {questions.length ? 'Fit a line shape' : 'Fit these data'}
            </Button>
          </div>
        )}
      </Panel>
      <OriginContext value={origin}>
        <PlotPanel
          key={namesOf(measured)}
          title="As it was read"
          figure={figure}
          waiting="Say what the columns hold."
          caption={`${describeShown(curves)}, in the file’s own units. Check that this looks as you expect.`}
        />
      </OriginContext>
    </div>
  );
}

// The words on a picture: each panel's heading, and a footnote with whatever else a reader must know.
import { formatNumber } from '../../base/decimal';
import { CONVENTION_WORDS } from '../plots/conventions';
import { literal } from '../plots/figure';
import { legendEntries } from '../plots/legend-entries';
import { describeBands } from '../plots/summary';
import { factsOf, letterOf, phrasesOf, type Described } from './phrases';

/** The theory's is told with its units. */
const CONVENTION_PHRASES = {
  theory: '',
  chains: 'Normalised per bead',
  ...CONVENTION_WORDS,
};

function labelsOf({ title, figure }: Described): string[] {
  if (figure.kind === 'snapshot') return [title];
  const value = figure.kind === 'lines' ? figure.y : figure.z;
  return [title, value.title, ...legendEntries(figure).map(({ name }) => name)];
}

/** The title, with the cut unless the title or the axis has it. */
export function headingOf(panel: Described): string {
  const { cut } = factsOf(panel);
  if (!cut) return panel.title;
  const place = `${cut.symbol} = ${formatNumber(cut.value)}`;
  const isSaid = labelsOf(panel).some((label) => label.includes(place));
  return isSaid ? panel.title : `${panel.title} at ${place}${cut.unit ? ` ${cut.unit}` : ''}`;
}

/** What the panel's own heading, axes and legend leave unsaid. */
function sentencesOf(panel: Described): string[] {
  const { figure, origin } = panel;
  const { run, model, pair, contrast, normalisation, units, key } = phrasesOf(panel);
  const { convention } = factsOf(panel);
  const labels = labelsOf(panel);
  const phrases = [
    run,
    model,
    pair && !labels.some((label) => label.includes(`_{${pair}}`)) ? `Pair ${pair}` : '',
    contrast,
    normalisation,
    figure.kind === 'snapshot' ? '' : units,
    convention && CONVENTION_PHRASES[convention],
    key,
    // On a flat plot the bands carry their own labels.
    ...(figure.kind === 'surface' ? describeBands(figure) : []),
  ];
  return [
    ...(origin.source === 'theory' ? [] : [`Source: ${literal(origin.name ?? origin.source)}`]),
    ...phrases.flatMap((phrase) => (phrase ? phrase.split('. ') : [])),
  ].filter((sentence) => !labels.includes(sentence));
}

/** What holds for all the panels, and then the rest after the letters of those that it holds for. */
export function footnoteOf(panels: Described[]): string {
  const each = panels.map(sentencesOf);
  const groups = new Map<string, string[]>([['', []]]);
  for (const sentence of new Set(each.flat())) {
    const letters = each.flatMap((own, n) => (own.includes(sentence) ? letterOf(n) : []));
    const mark = letters.length === panels.length ? '' : `(${letters.join(',')}) `;
    groups.set(mark, [...(groups.get(mark) ?? []), `${sentence}.`]);
  }
  return [...groups]
    .map(([mark, sentences]) => mark + sentences.join(' '))
    .join(' ')
    .trim();
}

// What a saved panel shows, in words: for its picture, its metadata and its name.
import { formatNumber, roundTo } from '../../base/decimal';
import { CONVENTIONS, provenanceOf } from '../../formats/provenance';
import { clamp } from '../../numerics/arrays';
import { PARAMETERS, type Settings } from '../../settings/settings';
import type { Facts } from '../plots/facts';
import { literal, plainText } from '../plots/figure';
import { describeBands } from '../plots/summary';
import type { SavedPanel } from './on-screen';

type Panel = Pick<SavedPanel, 'title' | 'caption' | 'figure' | 'origin'>;
export type Notes = Record<string, string>;

const SIMULATION_UNITS = 'Reduced units, σ = m = kT = 1';

const CONVENTION_PHRASES: Record<NonNullable<Facts['convention']>, string> = {
  theory: 'Normalised as in arXiv:2511.13241',
  chains: 'Normalised per bead',
  species: 'Species convention: per √(N_aN_b), tapered',
  dynasor: 'Dynasor convention: per particle, no taper',
};

export function letterOf(n: number): string {
  return (n < 26 ? '' : letterOf(Math.floor(n / 26) - 1)) + String.fromCharCode(97 + (n % 26));
}

function pairOf({ figure: { facts }, origin: { settings } }: Panel): Exclude<Facts['pair'], 'chosen'> {
  if (facts?.pair !== 'chosen') return facts?.pair;
  return settings.contrast ? 'contrast' : settings.pair;
}

/** Each fact as a phrase, under its name in the metadata. */
function phrasesOf(panel: Panel): Partial<Notes> {
  const {
    figure: { facts = {} },
    origin: { settings, units },
  } = panel;
  const pair = pairOf(panel);
  const lengths = (['contrastA', 'contrastB', 'contrastX'] as const).map(
    (key) => `${PARAMETERS[key].symbol} = ${formatNumber(settings[key], 6)}`,
  );
  const theory = facts.hasTheory && `Field theory, ${settings.model} model`;
  return {
    run: facts.run,
    model: [theory, facts.model].filter(Boolean).join('. '),
    pair: pair === 'contrast' ? undefined : pair && PARAMETERS.pair.options[pair],
    contrast: pair === 'contrast' ? `Coherent scattering per bead, with ${lengths.join(', ')}` : undefined,
    normalisation: facts.normalisation,
    units: facts.convention === 'chains' ? SIMULATION_UNITS : (units ?? SIMULATION_UNITS),
    key: facts.key,
  };
}

/** The title without a letter of its own. */
function titleOf({ title }: Panel): string {
  return title.replace(/^\([a-z]\) /, '');
}

/** The title, with the cut unless the title or the y axis has it. Curves that name their own need none. */
export function headingOf(panel: Panel): string {
  const { facts, y } = panel.figure;
  if (!facts?.cut) return titleOf(panel);
  const { symbol, value, unit } = facts.cut;
  const cut = `${symbol} = ${formatNumber(value)}`;
  return `${panel.title} ${y.title}`.includes(cut)
    ? titleOf(panel)
    : `${titleOf(panel)} at ${cut}${unit ? ` ${unit}` : ''}`;
}

/** What the panel's own heading, axes and legend leave unsaid. */
function sentencesOf(panel: Panel): string[] {
  const { figure, origin } = panel;
  const { run, model, pair, contrast, normalisation, units, key } = phrasesOf(panel);
  const names = figure.kind === 'lines' ? figure.lines.map(({ name }) => name) : [figure.z.title];
  const shown = [panel.title, figure.y.title, ...names].join('\n');
  const source = origin.source === 'theory' ? '' : literal(origin.name ?? origin.source);
  const convention = figure.facts?.convention;
  const sentences = [
    source && `Source: ${source}`,
    run,
    ...(model?.split('. ') ?? []),
    pair && !shown.includes(`_{${pair}}`) ? `Pair ${pair}` : '',
    contrast,
    normalisation,
    convention && CONVENTION_PHRASES[convention],
    units,
    ...(key?.split('. ') ?? []),
    // On a flat plot the bands carry their own labels.
    figure.kind === 'surface' ? describeBands(figure).join('. ') : '',
  ];
  return sentences.filter((sentence): sentence is string => !!sentence && !shown.includes(sentence));
}

/** What holds for all the panels, and then the rest under the letters of those that it holds for. */
export function footnoteOf(panels: Panel[]): string {
  const each = panels.map(sentencesOf);
  const groups = new Map<string, string[]>([['', []]]);
  for (const sentence of new Set(each.flat())) {
    const letters = each.flatMap((own, n) => (own.includes(sentence) ? letterOf(n) : []));
    const mark = letters.length === panels.length ? '' : `(${letters.join(', ')}) `;
    groups.set(mark, [...(groups.get(mark) ?? []), `${sentence}.`]);
  }
  return [...groups]
    .map(([mark, sentences]) => mark + sentences.join(' '))
    .join(' ')
    .trim();
}

/** The settings that name what was plotted, where the controls only came near it. */
function plottedSettings(panel: Panel): Partial<Settings> {
  const [cut, pair] = [panel.figure.facts?.cut, pairOf(panel)];
  const key = cut?.symbol === 'ω' ? 'omega' : 'k';
  const isExact = cut?.value === panel.origin.settings[key];
  return {
    ...(cut && !isExact && { [key]: clamp(roundTo(cut.value, 4), ...PARAMETERS[key].range) }),
    ...(pair && pair !== 'contrast' && { pair, contrast: false }),
  };
}

function panelNotes(panel: Panel, address: string, settings = plottedSettings(panel)): Notes {
  const { figure, origin } = panel;
  const { cut, convention } = figure.facts ?? {};
  const all = { ...origin.settings, ...settings };
  const phrases = {
    ...(cut && { [cut.symbol === 'ω' ? 'omega' : cut.symbol]: `${cut.value} ${cut.unit ?? ''}`.trim() }),
    ...phrasesOf(panel),
    marks: describeBands(figure).join('. '),
  };
  return {
    title: plainText(panel.title),
    caption: plainText(panel.caption ?? ''),
    ...Object.fromEntries(
      Object.entries(phrases).flatMap(([key, phrase]) => (phrase ? [[key, plainText(phrase)]] : [])),
    ),
    ...provenanceOf(
      all,
      origin.source,
      convention ? CONVENTIONS[convention] : (origin.convention ?? CONVENTIONS[all.convention]),
      address,
    ),
  };
}

/** A file's metadata. Of several panels, what differs between them is given for each, after its letter. */
export function notesOf(panels: Panel[], address: string): Notes {
  if (panels.length === 1) return panelNotes(panels[0], address);
  // One link opens them all, so it takes a plotted value only if no panel has another.
  const plotted = panels.flatMap((panel) => Object.entries(plottedSettings(panel)));
  const agreed = plotted.filter(([key, value]) =>
    plotted.every((other) => other[0] !== key || other[1] === value),
  );
  const each = panels.map((panel) => panelNotes(panel, address, Object.fromEntries(agreed)));
  const notes: Notes = {};
  for (const key of new Set(each.flatMap(Object.keys))) {
    const differs = each.some((own) => own[key] !== each[0][key]);
    if (!differs || key === 'link' || key === 'settings') notes[key] = each[0][key];
    else notes[key] = each.flatMap((own, n) => (own[key] ? `(${letterOf(n)}) ${own[key]}` : [])).join(' ');
  }
  return notes;
}

function slug(text: string): string {
  return plainText(text)
    .toLowerCase()
    .replace(/[^\p{L}\p{N}.]+/gu, '-')
    .replace(/^-|-$/g, '');
}

/** Without an extension. Of several panels, it has the first one's title and the facts that they share. */
export function fileNameOf(panels: Panel[]): string {
  const [first, ...others] = panels.map((panel) => {
    const {
      figure: { facts = {} },
      origin,
    } = panel;
    return [
      facts.cut && `${facts.cut.symbol} ${formatNumber(facts.cut.value)}`,
      pairOf(panel) === 'contrast' ? 'contrast' : phrasesOf(panel).pair,
      origin.source === 'theory'
        ? facts.model?.replace(/^Field theory.*/, '')
        : (origin.name ?? origin.source.split(' at ')[0]),
      facts.hasTheory && origin.source === 'theory' && `${origin.settings.model} model`,
    ].map((part) => slug(part || '').slice(0, 40));
  });
  const title = slug(titleOf(panels[0]));
  const shared = first.filter(
    (part, n) => others.every((other) => other[n] === part) && !`-${title}-`.includes(`-${part}-`),
  );
  return ['gelscope', title, others.length > 0 && `and-${others.length}-more`, ...shared]
    .filter(Boolean)
    .join('-');
}

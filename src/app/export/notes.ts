// A saved file's metadata and its name.
import { formatNumber, roundTo } from '../../base/decimal';
import { CONVENTIONS, provenanceOf } from '../../formats/provenance';
import { clamp } from '../../numerics/arrays';
import { PARAMETERS, type Settings } from '../../settings/settings';
import { plainText } from '../plots/figure';
import { describeBands } from '../plots/summary';
import { factsOf, letterOf, phrasesOf, type Described } from './phrases';

export type Notes = Record<string, string>;

/** Of each part of a file's name. */
const LONGEST_PART = 48;

/** The settings that name what was plotted, where the controls only came near it. */
function plottedSettings(panel: Described): Partial<Settings> {
  const { cut, pair } = factsOf(panel);
  const key = cut?.symbol === 'ω' ? 'omega' : 'k';
  const isExact = cut?.value === panel.origin.settings[key];
  return {
    ...(cut && { [key]: isExact ? cut.value : clamp(roundTo(cut.value, 4), ...PARAMETERS[key].range) }),
    ...(pair && pair !== 'contrast' && { pair, contrast: false }),
  };
}

function panelNotes(panel: Described, plotted: Partial<Settings>, address: string): Notes {
  const { title, caption = '', figure, origin } = panel;
  const { cut, convention } = factsOf(panel);
  const settings = { ...origin.settings, ...plotted };
  const phrases = {
    ...(cut && { [cut.symbol === 'ω' ? 'omega' : cut.symbol]: `${cut.value} ${cut.unit ?? ''}`.trim() }),
    ...phrasesOf(panel),
    marks: figure.kind === 'snapshot' ? '' : describeBands(figure).join('. '),
  };
  const stated = Object.entries(phrases).flatMap(([key, phrase]) =>
    phrase ? [[key, plainText(phrase)]] : [],
  );
  const rule = convention ? CONVENTIONS[convention] : (origin.convention ?? CONVENTIONS[settings.convention]);
  return {
    title: plainText(title),
    caption: plainText(caption),
    ...Object.fromEntries(stated),
    ...provenanceOf(settings, origin.source, rule, address),
  };
}

/** What differs between panels is given for each, after its letter. `address` is the page's. */
export function notesOf(panels: Described[], address: string): Notes {
  // One link opens them all, so it takes a plotted value only if no panel has another.
  const plotted = panels.flatMap((panel) => Object.entries(plottedSettings(panel)));
  const agreed = plotted.filter(([key, value]) =>
    plotted.every((other) => other[0] !== key || other[1] === value),
  );
  const each = panels.map((panel) => panelNotes(panel, Object.fromEntries(agreed), address));
  const notes: Notes = {};
  for (const key of new Set(each.flatMap(Object.keys))) {
    const isShared = key === 'link' || key === 'settings' || each.every((own) => own[key] === each[0][key]);
    notes[key] = isShared
      ? each[0][key]
      : each.flatMap((own, n) => (own[key] ? `(${letterOf(n)}) ${own[key]}` : [])).join(' ');
  }
  return notes;
}

function slug(text = ''): string {
  return plainText(text)
    .toLowerCase()
    .replace(/[^\p{L}\p{N}.]+/gu, '-')
    .slice(0, LONGEST_PART)
    .replace(/^-|-$/g, '');
}

function nameParts(panel: Described): string[] {
  const { source, name, settings } = panel.origin;
  const { cut, pair, model, hasTheory } = factsOf(panel);
  return [
    cut && `${cut.symbol} ${formatNumber(cut.value)}`,
    pair === 'contrast' ? pair : phrasesOf(panel).pair,
    // Of a simulation's source, the step and all that follows is left out, and of a file's its extension.
    ...(source === 'theory'
      ? [model?.replace(/^Field theory.*/, ''), hasTheory ? `${settings.model} model` : '']
      : [(name ?? source).replace(/ at step.*|\.\w+$/, '')]),
  ].map((part) => slug(part));
}

/** Without an extension. Of several panels, it has the first one's title and the facts that they all share. */
export function fileNameOf(panels: Described[]): string {
  const [first, ...others] = panels.map(nameParts);
  const title = slug(panels[0].title);
  const shared = first.filter(
    (part) => others.every((other) => other.includes(part)) && !`-${title}-`.includes(`-${part}-`),
  );
  return ['gelscope', title, others.length > 0 && `and-${others.length}-more`, ...shared]
    .filter(Boolean)
    .join('-');
}

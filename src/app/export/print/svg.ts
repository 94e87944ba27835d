// Pieces of SVG, with text in a figure's own markup.
import { SUBSCRIPT } from '../../plots/figure';
import { FONT } from './page';

type Attributes = Record<string, string | number | undefined>;

/** The size of a subscript, and how far it drops or a superscript rises, as shares of the type's size. */
const SCRIPT = { size: 0.7, sub: 0.22, sup: -0.4 };

/** XML has no way to write most control characters, which a file's name may hold. */
export function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`).replace(/(?!\n)\p{Cc}/gu, ' ');
}

export function tag(name: string, attributes: Attributes, content = ''): string {
  const pairs = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${typeof value === 'number' ? +value.toFixed(2) : escaped(value)}"`,
  );
  return `<${name}${pairs.join('')}>${content}</${name}>`;
}

export function moved(x: number, y: number, content: string): string {
  return tag('g', { transform: `translate(${x.toFixed(2)} ${y.toFixed(2)})` }, content);
}

export interface Run {
  text: string;
  script?: 'sub' | 'sup';
}

/** Of a title or a name, in which `_x` is a subscript. */
export function runsOf(markup: string): Run[] {
  // Each subscript leaves two groups, of which one is empty.
  return markup
    .split(SUBSCRIPT)
    .flatMap((text, n): Run[] =>
      text ? [n % 3 ? { text, script: 'sub' } : { text: text.replaceAll('\\_', '_') }] : [],
    );
}

/** Of a tick's text, which may end in an exponent. */
export function tickRuns(tick: string): Run[] {
  const [text, exponent] = tick.split(/<\/?sup>/);
  return exponent ? [{ text }, { text: exponent, script: 'sup' }] : [{ text }];
}

let ruler: CanvasRenderingContext2D | undefined;

export function widthOf(runs: Run[], size: number): number {
  const context = (ruler ??= document.createElement('canvas').getContext('2d')!);
  context.font = `${size}px ${FONT}`;
  return runs.reduce(
    (width, { text, script }) => width + (script ? SCRIPT.size : 1) * context.measureText(text).width,
    0,
  );
}

/** `y` is the baseline. Scripts are shifted with `dy`, which every program that opens SVG understands. */
export function text(runs: Run[], x: number, y: number, size: number, attributes: Attributes = {}): string {
  let shift = 0;
  const spans = runs.map(({ text: part, script }) => {
    const dy = (script ? SCRIPT[script] * size : 0) - shift;
    shift += dy;
    return script || dy
      ? tag('tspan', { dy, 'font-size': script && `${100 * SCRIPT.size}%` }, escaped(part))
      : escaped(part);
  });
  return tag('text', { x, y, 'font-size': size, 'xml:space': 'preserve', ...attributes }, spans.join(''));
}

/** Something drawn from the origin down. */
export interface Block {
  svg: string;
  height: number;
}

export const LEADING = 1.3;

/** Fills lines no wider than `width`, but for a single word that is. */
export function paragraph(markup: string, size: number, width: number): Block {
  const lines: string[] = [];
  // An equation stays on one line.
  for (const word of markup.split(/(?<!=) (?!=)/).filter(Boolean)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length && widthOf(runsOf(longer), size) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return {
    svg: lines.map((line, n) => text(runsOf(line), 0, (n * LEADING + 1) * size, size)).join(''),
    height: lines.length * LEADING * size,
  };
}

import type { Plugin } from 'vite';

type Span = { start: number; end: number };

interface Node {
  type?: string;
  key?: { name?: string };
  shorthand?: boolean;
  value: Span;
}

/** The values of all properties named `description`, in the order of the source. */
function descriptionsIn(node: unknown): Span[] {
  if (typeof node !== 'object' || node === null) return [];
  const { type, key, shorthand, value } = node as Node;
  if (type === 'ObjectPattern') return [];
  return type === 'Property' && key?.name === 'description' && !shorthand
    ? [value]
    : Object.values(node).flatMap(descriptionsIn);
}

/** plotly's sources hold the text of its online reference, beside each attribute. The page never reads it. */
export function trimPlotly(): Plugin {
  return {
    name: 'trim-plotly',
    apply: 'build',
    transform: {
      filter: { id: /plotly\.js\/src\/.*\.js$/, code: 'description:' },
      handler(code) {
        const trimmed = descriptionsIn(this.parse(code)).reduceRight(
          (text, { start, end }) => `${text.slice(0, start)}''${text.slice(end)}`,
          code,
        );
        return { code: trimmed, map: null };
      },
    },
  };
}

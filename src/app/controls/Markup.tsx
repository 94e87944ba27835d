import type { ReactNode } from 'react';

/** Text in which `_x` and `_{xy}` are subscripts, and a combining macron is a bar. `\_` is an underscore. */
export function Markup({ text }: { text: string }): ReactNode {
  return text.split(/((?<!\\)_\{[^}]*\}|(?<!\\)_.|.\u0304|₀)/u).map((part, n) => {
    if (n % 2 === 0) return part.replaceAll('\\_', '_');
    if (part === '₀') return <sub key={n}>0</sub>;
    if (part.startsWith('_')) return <sub key={n}>{part.replace(/^_\{?|\}$/g, '')}</sub>;
    return (
      <span key={n} className="barred">
        {part[0]}
      </span>
    );
  });
}

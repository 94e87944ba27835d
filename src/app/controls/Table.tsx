import type { CSSProperties, ReactNode } from 'react';
import { Markup } from './Markup';

function cell(content: ReactNode): ReactNode {
  return typeof content === 'string' ? <Markup text={content} /> : content;
}

/** The first cell of each row is its heading. Strings may hold markup. */
export function Table({
  head,
  rows,
  className = '',
}: {
  head: readonly string[];
  rows: readonly (readonly ReactNode[])[];
  className?: string;
}): ReactNode {
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- a wide table must scroll by keyboard
    <div className={`table ${className}`} style={{ '--rows': rows.length + 1 } as CSSProperties} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {head.map((title, n) =>
              title ? (
                <th key={n} scope="col">
                  {cell(title)}
                </th>
              ) : (
                <td key={n} aria-label="Row" />
              ),
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map(([heading, ...cells], row) => (
            <tr key={row}>
              <th scope="row">{cell(heading)}</th>
              {cells.map((content, n) => (
                <td key={n}>{cell(content)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

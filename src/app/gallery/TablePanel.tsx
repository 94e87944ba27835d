import { useContext, type ReactNode } from 'react';
import { Button } from '../controls/Button';
import { Table } from '../controls/Table';
import { OriginContext, provenanceFor } from '../export/origin';
import { save } from '../export/save';
import { plainText } from '../plots/figure';
import { Panel } from '../plots/Panel';

interface Props {
  title: string;
  /** For the file. */
  name: string;
  head: string[];
  rows: (string | number)[][];
}

/** A table that can be saved as it is shown. */
export function TablePanel({ title, name, head, rows }: Props): ReactNode {
  const origin = useContext(OriginContext);
  async function csv(): Promise<string> {
    const { writeCsv } = await import('../../formats/csv');
    return writeCsv({ title: plainText(title), ...provenanceFor(origin) }, head, rows);
  }
  return (
    <Panel
      title={title}
      tools={
        <Button
          icon="download"
          look="quiet"
          label="Save the table (CSV)"
          onClick={() => save(`gelscope-${name}.csv`, csv)}
        />
      }
    >
      <Table head={head} rows={rows} />
    </Panel>
  );
}

import { useContext, type ReactNode } from 'react';
import { reptateGt, reptateTts } from '../../formats/reptate';
import type { Settings } from '../../settings/settings';
import { Button } from '../controls/Button';
import { OriginContext, provenanceFor } from '../export/origin';
import { save } from '../export/save';
import { having, type ShownRun } from '../results/runs';
import { inEquilibrium } from './rheology-figures';

const FILES = [
  { extension: 'gt', holds: 'G(t)', write: reptateGt },
  { extension: 'tts', holds: 'G′ and G″', write: reptateTts },
];

export function RepTateButtons({ runs, system }: { runs: ShownRun[]; system: Settings }): ReactNode {
  const origin = useContext(OriginContext);
  return having(inEquilibrium(runs, system), 'rheology').flatMap(({ look, value }) =>
    FILES.map(({ extension, holds, write }) => {
      const run = look.name.toLowerCase();
      const name = `gelscope-${run.replaceAll(' ', '-')}.${extension}`;
      const make = async (): Promise<string> => {
        const about = provenanceFor(origin);
        return write(value, runs.length > 1 ? { ...about, source: `${about.source}, ${run}` } : about);
      };
      return (
        <Button key={name} icon="download" onClick={() => save(name, make)}>
          {holds} for RepTate{runs.length > 1 && `, ${run}`}
        </Button>
      );
    }),
  );
}

import { useCallback, useEffect, useState, type CSSProperties, type ReactNode } from 'react';
import { formatCount } from '../../base/decimal';
import type { TrajectoryResult } from '../../workflows/trajectory/analyse-trajectory';
import { Box } from '../box/Box';
import { SPECIES_LEGEND } from '../box/BoxLegend';
import { Button } from '../controls/Button';
import { Legend } from '../plots/Legend';
import { Panel } from '../plots/Panel';

const FRAME_TIME = 100;

export function Playback({ pictures, frames }: Pick<TrajectoryResult, 'pictures' | 'frames'>): ReactNode {
  const [place, setPlace] = useState(0);
  const [playing, setPlaying] = useState(false);
  const { step, picture } = pictures[place % pictures.length];
  const last = pictures.length - 1;
  useEffect(() => {
    if (!playing) return;
    const timer = setInterval(() => setPlace((before) => (before + 1) % pictures.length), FRAME_TIME);
    return () => clearInterval(timer);
  }, [playing, pictures]);
  const fetchPicture = useCallback(async () => picture, [picture]);
  const thinned = pictures.length < frames ? `; playback keeps ${pictures.length} of them` : '';
  return (
    <Panel
      title="Playback"
      caption={`Frame ${formatCount(step + 1)} of ${formatCount(frames)}${thinned}. Bead sizes are only drawn.`}
      tools={
        last > 0 && (
          <Button icon={playing ? 'pause' : 'play'} className="steady" onClick={() => setPlaying(!playing)}>
            {playing ? 'Pause' : 'Play'}
          </Button>
        )
      }
    >
      <Legend entries={SPECIES_LEGEND} />
      <div className="plot-frame">
        <Box
          title={`Frame ${formatCount(step + 1)}`}
          legend={SPECIES_LEGEND}
          label="Your trajectory in its box."
          fetchPicture={fetchPicture}
          moving={false}
        />
      </div>
      {last > 0 && (
        <input
          type="range"
          className="slider"
          aria-label="Frame"
          style={{ '--position': place / last } as CSSProperties}
          max={last}
          value={place}
          onChange={(event) => setPlace(event.target.valueAsNumber)}
        />
      )}
    </Panel>
  );
}

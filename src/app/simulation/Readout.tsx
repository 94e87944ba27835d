import type { ReactNode } from 'react';
import { formatCount, formatFixed, formatNumber, roundTo } from '../../base/decimal';
import { sum } from '../../numerics/arrays';
import { hasMotors } from '../../settings/mixture';
import type { HostStatus } from '../../workers/run-host';
import { useTheme } from '../browser/appearance';
import { Gauge } from '../controls/Gauge';
import { PALETTES, type Palette } from '../plots/palette';
import { useLive } from '../state/live';

interface Reading {
  text: string;
  /** A bar under it, filled to this share. */
  gauge?: { share: number; colour: keyof Palette };
}

function onLogScale(value: number, low: number, high: number): number {
  return Math.log(value / low) / Math.log(high / low);
}

/** A coupled run shows what its sliders act on, and the paper's what the paper measured. */
function readings({ report, gelStep, lately }: Partial<HostStatus>): Record<string, Reading> {
  if (!lately || !report) {
    return {
      Temperature: { text: formatFixed(report?.temperature, 2) },
      Persistence: { text: formatFixed(report?.persistenceLength, 1) },
      'Gel point': { text: gelStep === undefined ? 'not yet' : formatCount(gelStep) },
    };
  }
  const { AA, AB, BB } = report.linkers;
  const { isGel, linkerTemperature, linkerLength } = lately;
  const links = (count: number, colour: keyof Palette): Reading => {
    const share = count / sum(Object.values(report.linkers));
    return { text: `${Math.round(100 * share)} %`, gauge: { share, colour } };
  };
  return {
    State: { text: isGel ? 'Gel' : 'Liquid' },
    'A–B links': links(AB, 'purple'),
    'Like links': links(AA + BB, 'X'),
    'Linker kT': {
      text: formatFixed(linkerTemperature, 1),
      gauge: { share: onLogScale(linkerTemperature, 0.2, 5), colour: 'A' },
    },
    'Linker length': {
      text: formatFixed(linkerLength, 1),
      gauge: { share: onLogScale(linkerLength, 1, 8), colour: 'orange' },
    },
  };
}

export function Readout(): ReactNode {
  const status: Partial<HostStatus> = useLive((live) => live.status) ?? {};
  const palette = PALETTES[useTheme()];
  const { report, stepsPerSecond, threads = 1 } = status;
  const withMotors = useLive((live) => live.settings && hasMotors(live.settings));
  const items: Record<string, Reading> = {
    Step: { text: report ? formatCount(report.step) : '–' },
    ...readings(status),
    ...(withMotors && { 'Motor speed': { text: formatNumber(status.readings?.at(-1)?.speed, 2) } }),
    ...(threads > 1 && { Threads: { text: String(threads) } }),
    'Steps/s': { text: stepsPerSecond ? formatCount(roundTo(stepsPerSecond, 2)) : '–' },
  };
  return (
    <dl className="readout">
      {Object.entries(items).map(([name, { text, gauge }]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>
            {gauge ? (
              <Gauge share={gauge.share} fill={palette[gauge.colour]}>
                {text}
              </Gauge>
            ) : (
              text
            )}
          </dd>
        </div>
      ))}
    </dl>
  );
}

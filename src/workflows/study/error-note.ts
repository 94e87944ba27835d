import { errorsFor } from '../../analysis/scatter';
import { formatNumber } from '../../base/decimal';
import type { StudyResult } from './study';

/** Where a study's error bars come from, for the page and the command line. */
export function errorNote({ settings, linked, control }: StudyResult): string {
  const [replicas, most] = [linked.replicas ?? 1, control.replicas ?? 1].toSorted((a, b) => a - b);
  if (settings.replicas === 1)
    return 'Errors come from blocks of one run, and are too small for link counts and the slowest modes. Replicas mend that.';
  if (replicas === 1)
    return `So far ${most > 1 ? 'one of the two runs' : 'each run'} is the first replica’s alone, with errors from its blocks.`;
  const count = replicas < settings.replicas ? `${replicas} of the ${settings.replicas}` : replicas;
  // The relative standard deviation of a standard deviation.
  const noise = Math.round(100 / Math.sqrt(2 * (replicas - 1)));
  return (
    `Values are means of ${count} replicas, with errors from their scatter. Those errors are themselves uncertain by about ${noise} %, ` +
    `so ${formatNumber(errorsFor(2, { replicas }), 2)} of them are as sure as two exact ones. ` +
    'Pictures, histories, the gel point and the network are the first replica’s.'
  );
}

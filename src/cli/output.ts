import { formatCount, formatDuration, formatNumber } from '../base/decimal';
import type { TimeLeft } from '../base/time-left';

export function printJson(value: unknown): void {
  console.log(JSON.stringify(value));
}

export function warn(warnings: readonly string[]): void {
  for (const warning of warnings) console.error(`Warning: ${warning}`);
}

type Cell = string | number | undefined;

/** Numbers keep an ASCII minus, so that other programs can read them. */
export function cellText(cell: Cell): string {
  if (typeof cell === 'string') return cell;
  return Number.isSafeInteger(cell) ? String(cell) : formatNumber(cell, 6).replaceAll('−', '-');
}

export function printRow(cells: readonly Cell[], width = 12): void {
  console.log(cells.map((cell) => cellText(cell).padStart(width)).join(' '));
}

export function stepsText(stage: string, step: number, total: number, timeLeft: TimeLeft): string {
  const seconds = timeLeft.update(step, total);
  return `${stage}: step ${formatCount(step)} of ${formatCount(total)}${seconds ? `, about ${formatDuration(seconds)} left` : ''}`;
}

const LOG_INTERVAL = 30_000;
let loggedAt = performance.now();

/** On a terminal, one line that is rewritten, and cleared by ''. Into a file, a line now and then. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) return void process.stderr.write(`\r\x1b[K${text}`);
  if (!text || performance.now() - loggedAt < LOG_INTERVAL) return;
  loggedAt = performance.now();
  console.error(text);
}

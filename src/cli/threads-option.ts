import { Option } from 'commander';
import { formatCount } from '../base/decimal';
import type { Simulation } from '../simulation/simulation';
import { MOST_THREADS, usefulThreads } from '../simulation/threads';
import { wholeNumber } from './options';
import { warn } from './output';
import { startHelpers } from './start-helpers';

export function threadsOption(): Option {
  return new Option(
    '--threads <n>',
    `share each step among up to this many threads, which changes no result (at most ${MOST_THREADS} help)`,
  )
    .argParser(wholeNumber(1))
    .default(1);
}

/** Gives a simulation as many of the threads as help it, and says so if that is fewer. */
export function giveThreads(simulation: Simulation, asked: number): void {
  const { particles } = simulation.engine;
  const threads = usefulThreads(particles, asked);
  if (threads < asked)
    warn([
      `Using ${threads} of ${asked} threads: more would not speed up ${formatCount(particles)} particles.`,
    ]);
  simulation.useHelpers(startHelpers(threads - 1));
}

import { useLayoutEffect, useState } from 'react';
import { messageOf } from '../../base/input-error';
import type { Connection } from '../../workers/connection';
import { latestOnly } from '../../base/latest-only';
import type { TheoryApi } from '../../workers/theory-api';
import { spawnTheory } from '../browser/early-workers';
import { notify } from './notices';

export type Theory = Connection<TheoryApi>['api'];

/** Milliseconds. */
const GIVE_WAY = 100;

let connection: Connection<TheoryApi> | undefined;

function reportFailure(reason: string): void {
  notify({ topic: 'theory', text: `The theory could not be computed: ${reason}` });
}

/**
 * The answer to `ask`, which must be memoised. One question is with the worker at a time, and the
 * newest is next. The last answer stays until another arrives, so plots never go blank.
 */
export function useTheory<Answer>(
  ask: ((theory: Theory) => Promise<Answer>) | undefined,
): Answer | undefined {
  const [answer, setAnswer] = useState<Answer>();
  const [submit] = useState(latestOnly);
  // The worker then computes while the browser lays the page out.
  useLayoutEffect(() => {
    if (!ask) return;
    const { api } = (connection ??= spawnTheory(reportFailure));
    submit(() => ask(api).then(setAnswer, (error: unknown) => reportFailure(messageOf(error))));
  }, [ask, submit]);
  return ask && answer;
}

/** For answers beside the main plot, which let it be computed and painted first. */
export function giveWay(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, GIVE_WAY));
}

import type { Connection } from '../../workers/connection';
import type { StudyHost } from '../../workers/study-host';

export type StudyApi = Connection<StudyHost>['api'];

/** Its message is the reason for the crash. */
export class Crash extends Error {}

/** The line to the study's worker, which is started when first needed and again after a crash. */
export class StudyLine {
  private connection?: Connection<StudyHost>;
  private readonly unanswered = new Set<(crash: Crash) => void>();

  constructor(
    private readonly spawn: (onCrash: (reason: string) => void) => Connection<StudyHost>,
    private readonly onCrash: (reason: string) => void,
  ) {}

  /** A crashed worker never answers, so this rejects with a `Crash` in its place. */
  async ask<Answer>(question: (host: StudyApi) => Promise<Answer>): Promise<Answer> {
    const { api } = (this.connection ??= this.spawn((reason) => this.crash(reason)));
    return new Promise((resolve, reject) => {
      this.unanswered.add(reject);
      void question(api)
        .then(resolve, reject)
        .finally(() => this.unanswered.delete(reject));
    });
  }

  private crash(reason: string): void {
    this.connection = undefined;
    for (const reject of this.unanswered) reject(new Crash(reason));
    this.unanswered.clear();
    this.onCrash(reason);
  }
}

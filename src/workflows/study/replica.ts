import { controlOf, unlinkedOf } from '../../settings/activity';
import { PARAMETERS, type Settings } from '../../settings/settings';
import { pictureOf, type Picture } from '../run/picture';
import type { RunState } from '../run/run';
import { seedOf } from './replicas';
import { StudyRun, type RunStart } from './study-run';

/** The paper's protocol for one seed: equilibrate, then fork a reacting run and its control from one state. */
export class Replica {
  /** The equilibration alone, or the linked run and its control. */
  runs: StudyRun[];
  private readonly settings: Settings;
  /** The equilibration, which stands for the replica until both of its forks have begun. */
  private parent?: StudyRun;

  /** `start` is the picture at the fork, which only the first replica has. */
  constructor(
    study: Settings,
    private readonly index: number,
    saved: RunState[] = [],
    public start?: Picture,
  ) {
    this.settings = { ...study, seed: seedOf(study.seed, index) };
    const starts = saved.map((state) => ({ saved: state }));
    this.runs = starts.length === 2 ? this.forks(starts) : [this.equilibration(starts[0] ?? {})];
  }

  get hasForked(): boolean {
    return this.runs.length === 2;
  }

  /** The runs that there is something to save or to show of. */
  begun(): StudyRun[] {
    if (this.runs.every((run) => run.hasBegun)) this.parent = undefined;
    return this.parent ? [this.parent] : this.runs.filter((run) => run.hasBegun);
  }

  /** Call it when the equilibration has ended. It frees that run's runner. */
  async fork(): Promise<void> {
    const [parent] = this.runs;
    const from = await parent.runner!.snapshot();
    await parent.park();
    if (this.index === 0) this.start = pictureOf(from, this.settings, true);
    this.parent = parent;
    this.runs = this.forks([1, 2].map((branch) => ({ from, branch })));
  }

  private equilibration(start: RunStart): StudyRun {
    const settings: Settings = {
      ...unlinkedOf(this.settings),
      discard: PARAMETERS.discard.range[1],
      protocol: 'hand',
      measureStress: false,
      measureCurrents: false,
    };
    const label = settings.replicas > 1 ? `In replica ${this.index + 1}: ` : '';
    return new StudyRun({ settings, goal: settings.equilibrate, keeps: [], label }, start);
  }

  private forks(starts: RunStart[]): StudyRun[] {
    const { settle, measure, replicas } = this.settings;
    const whose = replicas > 1 ? ` of replica ${this.index + 1}` : '';
    return [this.settings, controlOf(this.settings)].map(
      (own, n) =>
        new StudyRun(
          {
            settings: { ...own, discard: settle, deformAfter: settle },
            goal: settle + measure,
            keeps: this.index === 0 ? ['result', 'picture'] : ['result'],
            label: `In the ${n ? 'control' : 'linked run'}${whose}: `,
          },
          starts[n],
        ),
    );
  }
}

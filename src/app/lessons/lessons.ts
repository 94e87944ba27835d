// Every figure quoted here is checked by tests/app/lessons.test.ts.
import { DEFAULTS, pick, type Settings } from '../../settings/settings';

export type LessonName = Exclude<Settings['lesson'], 'none'>;

export interface Lesson {
  /** What it sets, over the defaults. */
  values: Partial<Settings>;
  setting: string;
  question: string;
  answers: string[];
  /** The index of the right answer. */
  right: number;
  task: string;
  sliders: string[];
  explanation: string;
}

/** The theory's counterpart of the published system. */
const PUBLISHED_THEORY = { rho0: 0.2083, lengthA: 40, lengthB: 40, lambda: 2 };

export const LESSONS: Record<LessonName, Lesson> = {
  spectrum: {
    values: { pair: 'XX', k: 0.5 },
    setting:
      'The density of any liquid ripples. S(k,ω) says how strong the ripples of wavelength 2π/k are at each frequency ω. Here the linkers only diffuse. A ripple that fades quickly (left) has a wide spectrum (right).',
    question:
      'Halve the wavelength, so that k goes from 0.5 to 1. How does the width of the spectrum change?',
    answers: ['It halves', 'It doubles', 'It grows four times'],
    right: 2,
    task: 'Set k to 1, and watch where each curve starts to fall.',
    sliders: ['k', 'lambda'],
    explanation:
      'To diffuse half as far takes a quarter of the time. The half-width is the decay rate Dk², and goes from 0.0625 to 0.25. The peak drops four times too, so the area under it, which is the size of the ripple, stays the same.',
  },
  linking: {
    values: { k: 0.8 },
    setting:
      'Linking draws polymers together, so the theory adds a repulsion v to hold them apart. With both, polymer A’s spectrum is about a hundred times wider than the bare one.',
    question: 'Which of the two does the widening?',
    answers: ['The links', 'The repulsion', 'Both alike'],
    right: 1,
    task: 'Set “Repulsion only” against “Cross-linked”. Then raise v, and raise the linker density.',
    sliders: ['v', 'rho0'],
    explanation:
      'At k = 0.8 the half-width is 0.0064 bare and 1.6 with repulsion alone: crowding pushes a ripple flat. Links undo part of that, and bring it back to 0.73. So set a linked spectrum against the repulsion-only one to see what the links do.',
  },
  collapse: {
    values: { display: 'heatmap' },
    setting:
      'The attraction due to linking is held off by the repulsion v. Below v_{min} = 1.489 it wins, and the mixture collapses.',
    question: 'As v falls just below v_{min}, which ripples become unstable first?',
    answers: ['The longest (small k)', 'The shortest (large k)', 'All at once'],
    right: 0,
    task: 'Lower v slowly to 1.5, then to 1.45.',
    sliders: ['v'],
    explanation:
      'Diffusion smooths short ripples fastest, so it cannot save the long ones. At v = 1.5 the peak of S is over 20 times higher than at v = 2. At 1.45 every ripple with k below 1.13 would grow and not fade, and no structure factor exists there.',
  },
  gelation: {
    values: { colour: 'cluster', pace: 'medium' },
    setting:
      'These 76 chains start apart, and 312 linkers bind them as they meet. The mixture becomes a gel when one cluster spans the box.',
    question: 'What share of the linkers bridge two chains at that moment?',
    answers: ['About a fifth', 'About two thirds', 'Nearly all'],
    right: 0,
    task: 'Reset the simulation, and watch the purple cluster and the gel point. Try other seeds.',
    sliders: ['seed', 'linkers'],
    explanation:
      'A bridge has two ends. Once a chain carries about two ends, each chain that a cluster reaches leads on to another, and it grows without limit. That takes about as many bridges as there are chains: here a fifth of the linkers, give or take. The rest go on to thicken a network that already exists.',
  },
  window: {
    values: { convention: 'dynasor', kinetics: 'off', shells: 12, qMax: 3, window: 100 },
    setting:
      'This spectrum is measured as the paper’s was, by following each ripple for 100 lags of 0.05: a window of 5 time units. At small q its half-width levels off near 0.38.',
    question:
      'Is that the polymer’s own width? What will a window four times as long show at the smallest q?',
    answers: ['The same width', 'Half the width', 'A quarter of the width'],
    right: 2,
    task: 'Set the window to 400, and wait for the points to return.',
    sliders: ['window'],
    explanation:
      'The floor drops to 0.095. A ripple that outlasts the window looks as if it ended with it, and gets a half-width of 1.9 over the window’s length, whatever its own. The true one, about q²/40 = 0.0004 at the smallest q, is far below both. Triangles mark such widths as upper bounds.',
  },
  limits: {
    values: { ...PUBLISHED_THEORY, precomputed: true, k: 1.12 },
    setting:
      'The points are a precomputed simulation of the paper’s own system, with links and without (the control). The lines are the theory for the same densities, chain length and friction.',
    question:
      'The cross-linked theory decays far faster than the bare one. Does the linked simulation decay faster than its control?',
    answers: ['Yes, much faster', 'About the same', 'No, more slowly'],
    right: 2,
    task: 'Compare the filled and hollow points. Then try to bring the theory onto them with v.',
    sliders: ['v', 'k'],
    explanation:
      'At q = 1.12 the linked simulation takes a time of about 12 to halve, and its control 6: a network holds its chains in place. The theory goes the other way, from 22 when bare to under 0.5, because it has potentials and no network. Even just above v_{min} it halves within a time of 2. No value of v reconciles the two. The Compare view adds what is missing, step by step.',
  },
};

/** A lesson starts from the defaults, but leaves the look of the page alone. */
export function lessonSettings(lesson: LessonName, current: Settings): Settings {
  return {
    ...DEFAULTS,
    ...pick(current, ['theme', 'mode', 'box3d']),
    ...LESSONS[lesson].values,
    view: 'lessons',
    lesson,
  };
}

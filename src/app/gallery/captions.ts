// What the gallery says of each figure. tests/app/gallery.test.ts checks its claims against the data.
import { DYNASOR_ANALYSIS, PAPER_MODEL, PAPER_SIMULATION, PRINTED_RATES } from '../../settings/presets';
import type { Settings } from '../../settings/settings';
import { START } from '../../settings/start';
import type { FigureNumber } from './contents';

export interface Caption {
  text: string;
  /** How ours differs from the paper's. */
  differs?: string;
  /** Where it comes from. */
  source: string;
  /** The view in which the same thing can be changed or watched. */
  live: { label: string; values: Partial<Settings> };
  /** Whether it shows whole spectra, which can be drawn in two ways. */
  hasMaps?: boolean;
}

const SKETCH = 'A sketch with no data, drawn from the paper’s description.';
const THEORY = 'Computed here, at the paper’s parameters.';
const STUDY =
  'Precomputed with the paper’s 29,000 particles: four replicas of 800,000 steps, at reaction rates calibrated on its link counts.';
const DYNASOR =
  'Precomputed with the paper’s 29,000 particles, at calibrated reaction rates, in Dynasor’s convention: per particle, 100 lags of 0.05, no taper. One replica was measured for 100,000 steps after 500,000; the paper took 200,000 after 5,000,000.';

const TEMPLATES =
  'The paper’s drawing numbers its beads too; which number goes where is our reading of its text.';

function inTheory(values: Partial<Settings>): Caption['live'] {
  const view = { view: 'theory', question: 'spectrum', ratio: false, contrast: false } as const;
  return { label: 'Open it with sliders', values: { ...PAPER_MODEL, ...view, ...values } };
}

function inExplore(label: string, values: Partial<Settings>): Caption['live'] {
  return { label, values: { ...PAPER_SIMULATION, ...START, view: 'explore', ...values } };
}

function inSimulation(label: string, values: Partial<Settings> = {}): Caption['live'] {
  return { label, values: { ...PAPER_SIMULATION, view: 'simulation', results: 'links', ...values } };
}

function inStudy(values: Partial<Settings>): Caption['live'] {
  return { label: 'Open it in the Study view', values: { view: 'study', precomputed: true, ...values } };
}

const ofMeans = (results: Settings['results']): Caption['live'] =>
  inStudy({ results, convention: 'species' });

function ofSpectra(results: Settings['results'], values: Partial<Settings> = {}): Caption['live'] {
  return inStudy({
    convention: DYNASOR_ANALYSIS.convention,
    results,
    axes: 'linear',
    contrast: false,
    ...values,
  });
}

const WATCH_REACTIONS = inSimulation('Watch these reactions');

export const CAPTIONS: Record<FigureNumber, Caption> = {
  1: {
    text: 'A linker is two beads on a spring of stiffness κ. It can be located (a) by its ends y₁ and y₂, or (b) by its centre Y and its extension y. The centre diffuses, and the extension relaxes.',
    source: SKETCH,
    live: { label: 'See how one linker moves', values: { view: 'theory', question: 'linker' } },
  },
  2: {
    text: 'Sixteen beads, of which six linkers hold twelve. The theory asks for such a pairing anew after each interval τ, and counts all the ways to make it.',
    source: SKETCH,
    live: inExplore('Watch links form and break', {}),
  },
  3: {
    text: 'Linkers diffuse between the sites of two polymers. One that joins A to B has the advantage ε, and one that joins two like sites has μ_A or μ_B. The larger the advantage, the more such links there are.',
    differs: 'Links have the colours of Gelscope’s link counts. The paper’s are green, magenta and cyan.',
    source: SKETCH,
    live: inExplore('Try ε and μ', {}),
  },
  4: {
    text: 'Linkers that can join only two sites of one polymer, with the advantage μ.',
    source: SKETCH,
    live: inExplore('Try a large μ_A alone', { epsilon: 0, muA: 8, muB: 0, split: true }),
  },
  5: {
    text: 'Linkers that can join only a site of A to a site of B, with the advantage ε.',
    source: SKETCH,
    live: inExplore('Try a large ε alone', { epsilon: 8, muA: 0, muB: 0 }),
  },
  6: {
    text: 'The spectra of (a) polymer A, (b) polymer B and (c) the linkers, each diffusing alone. Every friction and the noise λ are 1, and L_A = L_B = 100. The polymers are slow, so their peak is far taller and narrower than the linkers’.',
    differs:
      'The ranges of the axes are ours. These spectra diverge as k and ω go to 0, so the surfaces stop at k = 0.3, and that sets the height of their peaks.',
    source: THEORY,
    live: inTheory({ system: 'bare', display: 'surface', pair: 'AA' }),
    hasMaps: true,
  },
  7: {
    text: 'The spectra of (a) A, (b) B and (c) the linkers, and (d–f) their cross terms, when all three kinds of link are strong and linkers have no size. Here ε = μ = 50, ρ̄₀ = 0.25, v = 2 and L_A = L_B = 100, and every other parameter is 1. The polymers’ peak is capped, and widens with k.',
    differs:
      'The ranges of the axes are ours. We also correct a few formulas, so heights and signs may differ. As printed, the potential between polymer and linker would make the mixture collapse at the paper’s own v = 2.',
    source: THEORY,
    live: inTheory({ display: 'all' }),
    hasMaps: true,
  },
  8: {
    text: 'The box (a) after equilibration, and the same time later (b) with links and (c) without. It is periodic, 100 σ wide, and holds 300 chains each of A and B, of 40 monomers, and 2,500 linkers. Links draw the chains into clumps, and leave voids. Drag a box to turn it.',
    differs:
      'Ours are 800,000 steps after the fork, whereas the paper’s runs went on to 5,200,000. They are of the first replica.',
    source: STUDY,
    live: ofMeans('snapshots'),
  },
  9: {
    text: 'The number of links of each kind in the linked run. They rise quickly and then level off, with about twice as many between A and B as within either.',
    differs:
      'The agreement with the paper’s 1,000–1,200 AB links and 500–600 of each other kind proves nothing, since our rates were chosen to give it (Table II). We add the linkers that are free or bound at one end. The curves are the first replica’s.',
    source: STUDY,
    live: ofMeans('links'),
  },
  I: {
    text: 'The persistence length, ℓ_p = −⟨bond length⟩ / ln⟨cos θ⟩, averaged in time for each chain. Links bend the chains, and shorten it by a quarter.',
    differs:
      'The linked ℓ_p depends on the number of links, and so follows from the calibrated rates. Our spreads over chains are several times the paper’s, probably because we average over only 300,000 steps, which a link outlasts.',
    source: STUDY,
    live: ofMeans('chains'),
  },
  10: {
    text: 'How well bonds within a distance r are aligned, in the final states: 1 is parallel, and 0 is random. Links lower the alignment at every r, so they do not bundle the chains.',
    differs: 'With links, the paper has about 0.8 at r = 1 and almost 0.2 at r = 5. We find 0.82 and 0.25.',
    source: STUDY,
    live: ofMeans('chains'),
  },
  11: {
    text: 'The spectra of (a) A, (b) B and (c) the linkers against q, at one frequency, with links and without. Links lower the peak and raise S at large q. They also move the linkers’ peak to larger q.',
    differs:
      'The paper names ω = 0.5. Its window gives frequencies 0.628 apart, so we show the nearest. The error bars are ours, from blocks of the run.',
    source: DYNASOR,
    live: ofSpectra('slices', { pair: 'AA', omega: 0.5 }),
  },
  12: {
    text: 'The spectra of (a, b) A, (c, d) B and (e, f) the linkers against ω, each at a small q and then near q = 2. At the small q the modes hardly move within the window of 5 time units, so those panels show the window, and not the polymers. The window also makes the tails zigzag. Near q = 2, links raise S at ω = 0.',
    differs:
      'With 50 bins, the paper’s q = 0.1 reaches to about 0.18, where most vectors are, so we show the shell there. Points that are negative, or smaller than their error, are left out. Near q = 2 the paper has links raising the tail too. They lower ours from ω = 3 to 10, and raise it only beyond, where the zigzag takes over.',
    source: DYNASOR,
    live: ofSpectra('slices', { pair: 'AA', k: 2 }),
  },
  13: {
    text: 'The beads and bonds in Figures 14 to 16. A and B behave alike, and have types of their own only so that links within and between them can be counted.',
    differs: 'The colours of the bonds are ours.',
    source: SKETCH,
    live: WATCH_REACTIONS,
  },
  14: {
    text: 'The first step: one bead of a free linker binds to the middle of five monomers of (a) A or (b) B. Each arrow is a reaction, which makes four. The chain goes on beyond beads 1 and 5.',
    differs: TEMPLATES,
    source: SKETCH,
    live: WATCH_REACTIONS,
  },
  15: {
    text: 'The second step, between species: the linker’s other bead binds to the other polymer, or lets go of it again. The chains go on beyond beads 1, 5, 8 and 12.',
    differs: TEMPLATES,
    source: SKETCH,
    live: WATCH_REACTIONS,
  },
  16: {
    text: 'The second step, within a species. The two strands may be of one chain or of two. With Figures 14 and 15, this makes twelve reactions.',
    differs: TEMPLATES,
    source: SKETCH,
    live: WATCH_REACTIONS,
  },
  II: {
    text: 'The distances at which each reaction can happen, and its chance at an attempt.',
    differs:
      'Taken literally, the printed rates leave 0.2 % of the linkers bound at both ends, in LAMMPS as here. We attempt and break less often, by amounts calibrated to give the paper’s link counts. These rates are not the authors’ own.',
    source: 'Gelscope’s default settings, beside the paper’s.',
    live: inSimulation('Run the rates as printed', PRINTED_RATES),
  },
  17: {
    text: 'How many wave vectors are averaged in each of the 50 shells, from the box’s lowest q, 2π/100, up to 6. The box has only a few at the lowest q.',
    differs:
      'The paper sorted 170,011 vectors into 50 bins. We take thin shells of about two dozen well-spread vectors, so our spectra are noisier at large q.',
    source: DYNASOR,
    live: ofSpectra('spectra', { pair: 'AA' }),
  },
  18: {
    text: 'The whole spectra of (a, b) A, (c, d) B and (e, f) the linkers, each with links and then without, on one scale. Links keep S(q, 0) up to larger q, and raise the linkers’ peak. Gaps in a map are where the window’s ripples fall below zero.',
    differs:
      'The paper reads this as the broadening that its theory predicts. It is a broadening in q. In ω, the long window of the species convention shows that links narrow the peak. We draw only the lowest frequencies.',
    source: DYNASOR,
    live: ofSpectra('spectra', { pair: 'AA' }),
    hasMaps: true,
  },
  19: {
    text: 'The cross terms of (a, b) A with B, (c, d) A with the linkers and (e, f) B with the linkers, each with links and then without, on one scale. With links, the linkers move with both polymers, and there is a slight dip below zero near q = 2. The logarithmic maps show that dip best.',
    differs:
      'At the smallest q, the paper finds all three positive with links and negative without. Those modes hardly move during a run, so ours are about one sample each, and neither confirm nor refute it. Four replicas do not settle their signs either.',
    source: DYNASOR,
    live: ofSpectra('spectra', { pair: 'AB' }),
    hasMaps: true,
  },
};

import { choice, flag, number } from './parameter';

/** What is on screen. None of these changes a result. */
export const VIEW_PARAMETERS = {
  view: choice({
    name: 'View',
    help: 'The view that is open.',
    options: { explore: 'Explore', theory: 'Theory', simulation: 'Simulation' },
    default: 'explore',
  }),
  pair: choice({
    name: 'Correlation',
    help: 'Which two densities are correlated; ρ is the linkers.',
    options: { AA: 'AA', BB: 'BB', XX: 'ρρ', AB: 'AB', AX: 'Aρ', BX: 'Bρ' },
    default: 'AA',
  }),
  display: choice({
    name: 'Display',
    help: 'How a spectrum is drawn.',
    options: { surface: 'Surface', heatmap: 'Heatmap', all: 'All six', cuts: 'Cuts' },
    default: 'surface',
  }),
  system: choice({
    name: 'System',
    help: 'Bare: no interactions. Repulsion only: v without linking. Cross-linked: both.',
    options: { linked: 'Cross-linked', repulsion: 'Repulsion only', bare: 'Bare' },
    default: 'linked',
  }),
  axes: choice({
    name: 'Axes',
    help: 'Logarithmic axes show many decades; linear ones show the peak, as the paper does.',
    options: { log: 'Log', linear: 'Linear' },
    default: 'log',
  }),
  k: number({
    symbol: 'k',
    name: 'Wave number',
    help: 'Where spectra are cut. The simulation uses its nearest shell.',
    default: 0.8,
    range: [1e-3, 100],
    slider: [0.05, 6],
  }),
  omega: number({
    symbol: 'ω',
    name: 'Frequency',
    help: 'Where spectra are cut.',
    default: 0.5,
    range: [0, 1e4],
    slider: [0.001, 20],
    scale: 'log',
  }),
  split: flag({ name: 'Set A and B separately', help: 'Gives μ and L one slider for each polymer.' }),
  box3d: flag({
    name: '3D view',
    help: 'Without a graphics card, hiding the box makes the simulation faster.',
    default: true,
  }),
};

// The paper's figures and tables, in the order in which it has them. Its appendix goes on with the same numbers.
import { PARAMETERS, type Settings } from '../../settings/settings';

export type FigureNumber = Settings['figure'];

export const SECTIONS: readonly { title: string; figures: readonly FigureNumber[] }[] = [
  { title: 'Sketches', figures: ['1', '2', '3', '4', '5'] },
  { title: 'Theory', figures: ['6', '7'] },
  { title: 'Simulation', figures: ['8', '9', 'I', '10', '11', '12'] },
  { title: 'Appendix', figures: ['13', '14', '15', '16', 'II', '17', '18', '19'] },
];

export const FIGURE_NUMBERS = SECTIONS.flatMap(({ figures }) => figures);

export const FIGURE_NAMES = PARAMETERS.figure.options;

/** "Figure 7. Spectra with strong linking", or "Table I. Persistence lengths". */
export function headingOf(figure: FigureNumber): string {
  return `${figure.startsWith('I') ? 'Table' : 'Figure'} ${figure}. ${FIGURE_NAMES[figure]}`;
}

import { choice } from './parameter';

export const GALLERY_PARAMETERS = {
  figure: choice({
    name: 'Figure',
    help: 'What the gallery shows, by its number in the paper. Its tables are I and II.',
    options: {
      '1': 'One linker',
      '2': 'Linkers joining beads',
      '3': 'Three kinds of link',
      '4': 'Links within a species',
      '5': 'Links between species',
      '6': 'Spectra before linking',
      '7': 'Spectra with strong linking',
      '8': 'Snapshots',
      '9': 'Link counts',
      I: 'Persistence lengths',
      '10': 'Order parameter',
      '11': 'Spectra against q',
      '12': 'Spectra against ω',
      '13': 'Key to the reactions',
      '14': 'Binding the first end',
      '15': 'Closing a link between species',
      '16': 'Closing a link within a species',
      II: 'Reaction rates',
      '17': 'Wave vectors',
      '18': 'Simulated spectra',
      '19': 'Simulated cross terms',
    },
    default: '7',
  }),
  figureMaps: choice({
    name: 'Spectra as',
    help: 'How the gallery draws a whole spectrum: as a surface of linear height, or as a map in logarithmic colours.',
    options: { surfaces: 'Linear surfaces', logarithmic: 'Logarithmic maps' },
    default: 'surfaces',
  }),
};

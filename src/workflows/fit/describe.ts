import type { FittedParameter } from './fit';

export const FIT_STATUS: Record<FittedParameter['status'], string> = {
  determined: 'determined',
  above: 'not determined: any larger value fits as well',
  below: 'not determined: any smaller value fits as well',
  undetermined: 'not determined by the data',
  atBound: 'stopped by its bound',
};

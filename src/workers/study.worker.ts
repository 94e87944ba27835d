import { REAL_CLOCK } from '../base/clock';
import { serve } from './connection';
import { borrowRunner } from './run-lender';
import { StudyHost } from './study-host';
import { BROWSER_STORE } from './study-store';

serve(
  new StudyHost({
    clock: REAL_CLOCK,
    store: BROWSER_STORE,
    cores: navigator.hardwareConcurrency,
    borrowRunner,
  }),
);

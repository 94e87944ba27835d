import { serve } from './connection';
import { RunHost } from './run-host';

serve(new RunHost());

import { serve } from './connection';
import { dataApi } from './data-api';

serve(dataApi);

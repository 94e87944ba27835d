import { serve } from './connection';
import { theoryApi } from './theory-api';

serve(theoryApi);

import { serve } from './connection';
import { StudyHost } from './study-host';

serve(new StudyHost());

import { whenWorkersListen } from './browser/early-workers';
import './styles/index.css';

void whenWorkersListen().then(() => import('./main'));

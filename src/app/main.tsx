import { createRoot } from 'react-dom/client';
import { App } from './shell/App';
import { syncWithAddress } from './state/address';
import { studyWasRunning } from './state/study-flag';
import './styles/index.css';

syncWithAddress();
createRoot(document.getElementById('root')!).render(<App />);
if (studyWasRunning()) void import('./state/study').then(({ attachStudy }) => attachStudy());

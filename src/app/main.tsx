import { createRoot } from 'react-dom/client';
import { App } from './shell/App';
import { syncWithAddress } from './state/address';
import { acceptDrops } from './state/drop';
import { workOffline } from './state/offline';
import { currentSettings } from './state/settings';
import { studyWasRunning } from './state/study-flag';
import './styles/index.css';

syncWithAddress();
acceptDrops();
workOffline();
createRoot(document.getElementById('root')!).render(<App />);
if (studyWasRunning() && currentSettings().mode !== 'embed')
  void import('./state/study').then(({ attachStudy }) => attachStudy());

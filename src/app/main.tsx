import { createRoot } from 'react-dom/client';
import { App } from './shell/App';
import { syncWithAddress } from './browser/address';
import { acceptDrops } from './browser/drop';
import { workOffline } from './browser/offline';
import { currentSettings } from './state/settings';
import { studyWasRunning } from './browser/study-flag';
import './styles/index.css';

syncWithAddress();
acceptDrops();
workOffline();
createRoot(document.getElementById('root')!).render(<App />);
if (studyWasRunning() && currentSettings().mode !== 'embed')
  void import('./state/study').then(({ studyControl }) => studyControl.attach());

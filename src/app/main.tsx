import { createRoot } from 'react-dom/client';
import { App } from './shell/App';
import { syncWithAddress } from './browser/address';
import { acceptDrops } from './browser/drop';
import { workOffline } from './browser/offline';
import { startOnce } from './state/live';
import { currentSettings } from './state/settings';
import { studyWasRunning } from './browser/study-flag';

syncWithAddress();
// The system is built while React draws the page.
if (currentSettings().view === 'explore') startOnce();
acceptDrops();
workOffline();
createRoot(document.getElementById('root')!).render(<App />);
if (studyWasRunning() && currentSettings().mode !== 'embed')
  void import('./state/study').then(({ studyControl }) => studyControl.attach());

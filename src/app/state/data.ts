// The user's own files. They are read in this browser and sent nowhere.
import { messageOf } from '../../base/input-error';
import { useData } from './data-shown';
import { openMeasuredFiles } from './measured';
import { dismissNotice, notify } from './notices';
import { changeSettings } from './settings';
import { openResult, openSavedRun } from './study';
import { openTrajectoryFiles } from './trajectory';
import { startTask } from '../browser/task';

async function open(files: File[]): Promise<void> {
  const [file] = files;
  const { holds } = await startTask((worker) => worker.formatOf(file)).result;
  if (files.length === 1 && (holds === 'results' || holds === 'run')) {
    await (holds === 'results' ? openResult : openSavedRun)(file);
    return changeSettings({ view: 'study' });
  }
  const shown = holds === 'spectra' ? 'measured' : 'trajectory';
  await (shown === 'measured' ? openMeasuredFiles(files) : openTrajectoryFiles(files));
  useData.setState({ shown });
  changeSettings({ view: 'data' });
}

/** Opens files of any kind that Gelscope reads. If they are refused, whatever was open stays open. */
export async function openFiles(files: File[]): Promise<void> {
  dismissNotice('data');
  useData.setState({ opening: true });
  await open(files).catch((error: unknown) => notify({ topic: 'data', text: messageOf(error) }));
  useData.setState({ opening: false });
}

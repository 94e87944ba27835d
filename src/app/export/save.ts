import { messageOf } from '../../base/input-error';
import { download } from '../controls/files';
import { dismissNotice, notify } from '../state/notices';

/** Saves what `make` makes, and says so meanwhile if that takes a while. */
export async function save(name: string, make: () => Promise<string | Uint8Array | Blob>): Promise<void> {
  const slow = setTimeout(() => notify({ topic: 'export', text: `Preparing ${name}…` }), 700);
  try {
    download(name, await make());
    dismissNotice('export');
  } catch (error) {
    notify({ topic: 'export', text: `${name} could not be saved. ${messageOf(error)}` });
  }
  clearTimeout(slow);
}

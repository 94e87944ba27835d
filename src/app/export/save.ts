import { messageOf } from '../../base/input-error';
import { download } from '../controls/files';
import { dismissNotice, notify } from '../state/notices';

/** Saves what `make` makes, and says so meanwhile if that takes a while. A `File` keeps its own name. */
export async function save(name: string, make: () => Promise<string | Uint8Array | Blob>): Promise<void> {
  const slow = setTimeout(() => notify({ topic: 'export', text: `Preparing ${name}…` }), 700);
  try {
    const content = await make();
    download(content instanceof File ? content.name : name, content);
    dismissNotice('export');
  } catch (error) {
    notify({ topic: 'export', text: `Could not save ${name}. ${messageOf(error)}` });
  }
  clearTimeout(slow);
}

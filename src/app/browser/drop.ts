import { changeSettings } from '../state/settings';

/** Files dropped anywhere on the page are opened. The code that reads them loads with the first drop. */
export function acceptDrops(): void {
  const hasFiles = (event: DragEvent): boolean => Boolean(event.dataTransfer?.types.includes('Files'));
  window.addEventListener('dragover', (event) => hasFiles(event) && event.preventDefault());
  window.addEventListener('drop', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    const files = [...event.dataTransfer!.files];
    if (files.length === 0) return;
    // What a file sets is the user's own, so a lesson ends first.
    changeSettings({ lesson: 'none' });
    void import('../state/data').then(({ openFiles }) => openFiles(files));
  });
}

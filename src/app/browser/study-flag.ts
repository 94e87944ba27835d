// Whether a study was running when the page closed. It lets any view resume the study without
// every visit having to load the study's code.
const KEY = 'gelscope.studyRunning';

export function studyWasRunning(): boolean {
  try {
    return localStorage.getItem(KEY) !== null;
  } catch {
    return false;
  }
}

export function noteStudyRunning(running: boolean): void {
  try {
    if (running) localStorage.setItem(KEY, '1');
    else localStorage.removeItem(KEY);
  } catch {
    // Without the flag, the study still resumes when its view is opened.
  }
}

import { notify } from '../state/notices';

/** The first screen loads before the rest of the page is fetched for offline use. */
const DELAY = 3000;

function offerReload(text: string): void {
  notify({ topic: 'update', text, action: { label: 'Reload', run: () => location.reload() } });
}

export function workOffline(): void {
  window.addEventListener('vite:preloadError', () =>
    offerReload('Part of Gelscope could not be loaded. Reloading keeps your settings.'),
  );
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  setTimeout(async () => {
    const registration = await navigator.serviceWorker.register('./service-worker.js').catch(() => undefined);
    // A tab may stay open for days.
    document.addEventListener(
      'visibilitychange',
      () => void (document.hidden || registration?.update().catch(() => undefined)),
    );
  }, DELAY);
  // A new service worker announces its files. If this page's script is not among them, this page is older.
  const ownScript = document.querySelector<HTMLScriptElement>('script[type=module]')!.src;
  navigator.serviceWorker.addEventListener('message', ({ data }: MessageEvent<{ files: string[] }>) => {
    if (!data.files.some((file) => ownScript.endsWith(file)))
      offerReload('A new version of Gelscope is ready. Reloading keeps your settings and your study.');
  });
}

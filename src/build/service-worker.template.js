// Keeps the page for offline use. Online, the page itself always comes from the network, so a reload
// gives the newest version. The build puts VERSION and FILES in front of this text.
/* global VERSION, FILES */
const PREFIX = `gelscope ${self.registration.scope} `;
const CACHE = PREFIX + VERSION;
/** On a network this slow, the kept page is the better answer. */
const PATIENCE = 4000;

async function install() {
  const cache = await caches.open(CACHE);
  await cache.addAll(FILES.map((file) => new Request(file, { cache: 'no-cache' })));
  await self.skipWaiting();
}

async function activate() {
  // The version before stays, since an open tab may still load its parts.
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
  for (const client of await self.clients.matchAll()) client.postMessage({ files: FILES });
}

async function respond(request) {
  const options = { ignoreSearch: true, ignoreVary: true };
  // An asset's name changes with its content, so a kept one is never stale.
  if (request.url.startsWith(`${self.registration.scope}assets/`))
    return (await caches.match(request, options)) ?? fetch(request);
  const address = request.url.replace(/[?#].*/, '').replace(/\/index\.html$/, '/');
  const kept = await caches.match(address, { ...options, cacheName: CACHE });
  if (!kept) return fetch(request);
  const fresh = fetch(address, { cache: 'no-cache' }).then(
    (response) => (response.ok && !response.redirected ? response : kept),
    () => kept,
  );
  return Promise.race([fresh, new Promise((resolve) => setTimeout(resolve, PATIENCE, kept))]);
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(activate()));
self.addEventListener('fetch', (event) => {
  if (event.request.method === 'GET' && event.request.url.startsWith(self.registration.scope))
    event.respondWith(respond(event.request));
});

// Keeps the page for offline use. Online, the page itself always comes from the network, so a reload
// gives the newest version. It also adds the isolation headers, which a static host does not send.
// The build puts the three constants in front of this text.
/* global VERSION, FILES, ISOLATION_HEADERS */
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

function isolated(response) {
  // A redirect that the browser is yet to follow cannot be read. We are asked again for its target.
  if (response.status === 0) return response;
  const { status, statusText } = response;
  const headers = new Headers(response.headers);
  for (const [name, value] of Object.entries(ISOLATION_HEADERS)) headers.set(name, value);
  return new Response(response.body, { status, statusText, headers });
}

async function respond(request) {
  const options = { ignoreSearch: true, ignoreVary: true };
  // An asset's name changes with its content, so a kept one is never stale.
  if (request.url.startsWith(`${self.registration.scope}assets/`))
    return isolated((await caches.match(request, options)) ?? (await fetch(request)));
  const address = request.url.replace(/[?#].*/, '').replace(/\/index\.html$/, '/');
  const kept = await caches.match(address, { ...options, cacheName: CACHE });
  // Another page in our folder is left as it is: isolation would block what it takes from other hosts.
  if (!kept) return fetch(request);
  const fresh = fetch(address, { cache: 'no-cache' }).then(
    (response) => (response.ok && !response.redirected ? response : kept),
    () => kept,
  );
  return isolated(await Promise.race([fresh, new Promise((resolve) => setTimeout(resolve, PATIENCE, kept))]));
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(activate()));
self.addEventListener('fetch', (event) => {
  if (event.request.method === 'GET' && event.request.url.startsWith(self.registration.scope))
    event.respondWith(respond(event.request));
});

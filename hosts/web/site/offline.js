// The service worker: serves one build from the cache. The build fills in the names between @ signs.

const scope = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const HOME = scope.registration.scope;
const CACHE = `${HOME} @BUILD@`;
const FILES = "@FILES@".trim().split(" ");

scope.addEventListener("install", (event) => {
  const page = new Request("index.html", { cache: "reload" });
  event.waitUntil(caches.open(CACHE).then((cache) => cache.addAll([page, ...FILES])));
});

// A page asks for this only as it starts, so none loses its files in the middle of its work.
scope.addEventListener("message", () => scope.skipWaiting());

scope.addEventListener("activate", (event) => {
  const older = caches.keys().then((names) => names.filter((name) => name.startsWith(`${HOME} `) && name !== CACHE));
  event.waitUntil(older.then((names) => Promise.all([scope.clients.claim(), ...names.map((name) => caches.delete(name))])));
});

scope.addEventListener("fetch", (event) => event.respondWith(answer(event.request)));

/**
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function answer(request) {
  const address = request.url.split("?")[0];
  const kept = await caches.match(address === HOME ? "index.html" : address, { cacheName: CACHE, ignoreVary: true });
  if (!kept) return fetch(request);
  // Some hosts redirect index.html, and a page may not be answered with a redirected response.
  return kept.redirected ? new Response(kept.body, kept) : kept;
}

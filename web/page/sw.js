// The service worker. It keeps one whole version of the site, checked against the
// hashes in "config", which the site's builder writes ahead of it. It never
// waits for the network while it has a copy.

// Other apps share the origin: only caches under our prefix are ours to touch.
const cacheName = config.cachePrefix + config.build;
const addresses = Object.keys(config.files);

async function isWhole(response, address) {
  const digest = await crypto.subtle.digest("SHA-256", await response.clone().arrayBuffer());
  return btoa(String.fromCharCode(...new Uint8Array(digest))) === config.files[address];
}

async function obtain(address) {
  const sources = [
    () => caches.match(address, { cacheName: config.handOverCache }),
    () => fetch(address, { cache: "no-cache" }),
    // A cache on the way may hold a stale copy under the plain address.
    () => fetch(`${address}?build=${config.build}`, { cache: "reload" }),
  ];
  for (const source of sources) {
    const response = await source();
    if (response?.ok && (await isWhole(response, address))) {
      // A fresh response, because a redirected one is refused for a navigation.
      return new Response(await response.blob(), { headers: { "Content-Type": response.headers.get("Content-Type") } });
    }
  }
  throw new Error(`${address} is missing, or of another version`);
}

const kept = (address) => caches.match(address, { cacheName }).catch(() => undefined);

async function missing() {
  const copies = await Promise.all(addresses.map(kept));
  return addresses.filter((_, i) => !copies[i]);
}

async function fill() {
  const cache = await caches.open(cacheName);
  await Promise.all((await missing()).map(async (address) => cache.put(address, await obtain(address))));
}

// A failed install rejects, so that the version before it stays in charge.
self.addEventListener("install", (event) => event.waitUntil(fill()));

self.addEventListener("activate", (event) =>
  event.waitUntil(
    (async () => {
      for (const name of await caches.keys()) {
        if (name.startsWith(config.cachePrefix) && name !== cacheName) await caches.delete(name);
      }
      await self.clients.claim();
    })(),
  ),
);

self.addEventListener("fetch", (event) => {
  const url = new URL(event.request.url);
  const address = url.pathname === config.base + "index.html" ? config.base : url.pathname;
  if (event.request.method === "GET" && url.origin === location.origin && addresses.includes(address)) {
    event.respondWith(kept(address).then((copy) => copy ?? fetch(event.request)));
  }
});

let lastRefill = 0;

async function check(page) {
  if ((await missing()).length > 0) {
    page.postMessage({ offline: "saving" });
    // One refill at a time, unless the last seems to hang.
    if (Date.now() - lastRefill < 60000) return;
    lastRefill = Date.now();
    try {
      await fill();
    } catch {
      return;
    } finally {
      lastRefill = 0;
    }
  }
  if ((await missing()).length > 0) return;
  for (const client of await self.clients.matchAll()) client.postMessage({ offline: "ready" });
  if (self.serviceWorker?.state !== "activating") page.postMessage({ offline: "ready" });
  await caches.delete(config.handOverCache);
}

self.addEventListener("message", (event) => {
  if (event.data === "check") event.waitUntil(check(event.source));
  if (event.data === "take over") event.waitUntil(self.skipWaiting());
});

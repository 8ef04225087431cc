/**
 * The service worker, which keeps the small files for a visit with no network. `downloads.ts` keeps
 * the large ones. The build puts SMALL_FILES and BUILD above this, so each build installs anew.
 */
const PREFIX = `minreq:${registration.scope}:`;
const PATIENCE = 4000; // Milliseconds.

self.oninstall = (event) => {
  const requests = SMALL_FILES.map((url) => new Request(url, { cache: "no-cache" }));
  const keep = async () => (await caches.open(PREFIX + BUILD)).addAll(requests);
  event.waitUntil(keep().then(() => skipWaiting()));
};

self.onactivate = (event) => {
  const forgetOthers = async () => {
    const old = (await caches.keys()).filter((n) => n.startsWith(PREFIX) && n !== PREFIX + BUILD);
    await Promise.all(old.map((name) => caches.delete(name)));
    await clients.claim();
  };
  event.waitUntil(forgetOthers());
};

self.onfetch = (event) => {
  const { request } = event;
  const path = new URL(request.url).pathname.slice(new URL(registration.scope).pathname.length);
  if (path === "" || path === "index.html") {
    event.respondWith(newestPage(request));
  } else if (SMALL_FILES.includes(path)) {
    event.respondWith(kept(path).then((response) => response ?? fetch(request)));
  }
};

function kept(path) {
  return caches.match(path, { cacheName: PREFIX + BUILD, ignoreVary: true });
}

/** The host's page comes first, as it names the files of the newest build. */
async function newestPage(request) {
  const fromHost = fetch(request, { cache: "no-cache" });
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE));
  const response = await Promise.race([fromHost, late]).catch(() => undefined);
  return response && response.status < 400 ? response : ((await kept("./")) ?? fromHost);
}

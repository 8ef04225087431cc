/** The service worker. It only serves the copy that `offline_copy.ts` has made, and changes nothing. */
const PATIENCE = 4000; // Milliseconds.

self.oninstall = () => skipWaiting();
self.onactivate = (event) => event.waitUntil(clients.claim());

self.onfetch = (event) => {
  const { request } = event;
  const path = new URL(request.url).pathname.slice(new URL(registration.scope).pathname.length);
  if (request.mode === "navigate" && (path === "" || path === "index.html")) {
    event.respondWith(newestPage(request));
  } else if (path === "licences.txt") {
    event.respondWith(fetch(request).catch(() => kept(request.url)));
  } else if (/^assets\/(main-.*|.*\.woff2)$/.test(path)) {
    event.respondWith(kept(request.url).then((response) => response ?? fetch(request)));
  }
};

function kept(address) {
  return caches.match(address, { ignoreVary: true });
}

/** The host's page comes first, as it names the files of the newest build. */
async function newestPage(request) {
  const fromHost = fetch(request.url, { cache: "no-cache", redirect: "manual" });
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE));
  const response = await Promise.race([fromHost, late]).catch(() => undefined);
  const isGood = response && response.status < 400;
  return isGood ? response : ((await kept(registration.scope)) ?? fromHost);
}

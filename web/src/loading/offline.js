/** The service worker. It only serves the copy that `offline_copy.ts` has made, and changes nothing. */
const PATIENCE = 4000; // Milliseconds.

self.oninstall = () => skipWaiting();
self.onactivate = (event) => event.waitUntil(clients.claim());

/** It leaves the page's own downloads alone, as the page could not end a silent one here. */
self.onfetch = (event) => {
  const { request } = event;
  const path = new URL(request.url).pathname.slice(new URL(registration.scope).pathname.length);
  const isOfBrowser = request.destination !== "";
  // By `no-cache`, the page asks which build a reload would bring.
  if ((path === "" || path === "index.html") && (isOfBrowser || request.cache === "no-cache")) {
    event.respondWith(bestPage(request.url));
  } else if (isOfBrowser && /^(assets\/|licences)/.test(path)) {
    event.respondWith(kept(request.url).then((response) => response ?? fetch(request)));
  }
};

function kept(address) {
  return caches.match(address, { ignoreVary: true });
}

/** The host's page, if it can be used soon enough. Otherwise the copy. */
async function bestPage(address) {
  const copy = await kept(registration.scope);
  const control = new AbortController();
  const { signal } = control;
  const fromHost = fetch(address, { cache: "no-cache", redirect: "manual", signal });
  if (!copy) {
    return fromHost;
  }
  const timer = setTimeout(() => control.abort(), PATIENCE);
  const isGood = await canReplace(fromHost, copy, signal).catch(() => false);
  clearTimeout(timer);
  return isGood ? fromHost : copy;
}

/** It must be whole, and the host must have each file that is new in it. */
async function canReplace(fromHost, copy, signal) {
  const response = await fromHost;
  if (response.type === "opaqueredirect") {
    return true;
  }
  const [page, old] = await Promise.all([response.clone().text(), copy.clone().text()]);
  if (!(response.ok && page.includes("data-build=") && page.includes("</html>"))) {
    return false;
  }
  const added = [...new Set(page.match(/assets\/[\w.-]+/g))].filter((url) => !old.includes(url));
  return (await Promise.all(added.map((url) => isOnHost(url, signal)))).every(Boolean);
}

/** Some hosts send a page in place of a file that they lack. None of ours begins with a tag. */
async function isOnHost(url, signal) {
  const response = await fetch(url, { cache: "no-store", signal });
  const reader = response.body.getReader();
  const { value } = await reader.read();
  reader.cancel();
  return response.ok && value[0] !== "<".charCodeAt(0);
}

/**
 * The copy for a visit with no network. It replaces the last one only when it is whole: the large
 * files first, then the small ones, and the page last of all. `offline.js` serves it.
 */
import { areAllKept, forgetOldFiles, ifAllowed, SITE } from "./downloads.ts";

const { build = "", small = "{}" } = document.body.dataset;
const PREFIX = `minreq:${SITE}:`;
const PAUSES = [0, 2000, 10_000, 30_000, 60_000]; // Milliseconds, before each try.

export async function keepOfflineCopy(): Promise<void> {
  for (const pause of PAUSES) {
    await new Promise((resolve) => setTimeout(resolve, pause));
    // A browser offers a service worker only over HTTPS, or from this computer.
    if (!(await areAllKept()) || !navigator.serviceWorker || (await ifAllowed(keepSmallFiles))) {
      break;
    }
  }
  if ((await areAllKept()) && !(await ifAllowed(olderCopies))?.length) {
    await forgetOldFiles();
  }
}

async function keepSmallFiles(): Promise<boolean> {
  const cache = await caches.open(PREFIX + build);
  if (!(await cache.match(SITE))) {
    for (const [url, integrity] of Object.entries<string>(JSON.parse(small))) {
      const response = fetch(url, { integrity });
      await cache.put(url, await response.catch(() => fetch(url, { integrity, cache: "reload" })));
    }
    const page = await fetch(SITE, { cache: "no-cache" });
    const text = await page.clone().text();
    if (!(text.includes(`data-build="${build}"`) && text.includes("</html>"))) {
      return false;
    }
    await cache.put(SITE, page);
    await Promise.all((await olderCopies()).map((name) => caches.delete(name)));
  }
  await navigator.serviceWorker.register("offline.js");
  return true;
}

async function olderCopies(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== PREFIX + build);
}

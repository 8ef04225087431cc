/**
 * The copy for a visit with no network. It replaces the last one only when it is whole: the large
 * files first, then the small ones, and the page last of all. `offline.js` serves it.
 */
import type { Wanted } from "../starting/connection.ts";
import { buildOf, checked, filesOfThisBuild, ifAllowed, SITE } from "../starting/files.ts";
import { areAllKept, forgetOldFiles } from "./downloads.ts";

const { build } = document.body.dataset;
const PREFIX = `minreq:${SITE}:`;
const FIRST_PAUSE = 1000; // Milliseconds.

export async function keepOfflineCopy(): Promise<void> {
  if (await areAllKept()) {
    // A browser offers a service worker only over HTTPS, or from this computer.
    const isKept = navigator.serviceWorker && (await ifAllowed(keepSmallFiles));
    if (!(await ifAllowed(olderCopies))?.length) {
      await forgetOldFiles();
    }
    if (isKept) {
      await register();
    }
  }
}

async function keepSmallFiles(): Promise<boolean> {
  const cache = await caches.open(PREFIX + build);

  async function keep(wanted: Wanted, type: string): Promise<void> {
    const bytes = await connection.fetch({ ...wanted, isSpare: true });
    await cache.put(wanted.url, new Response(bytes, { headers: { "Content-Type": type } }));
  }

  if (!(await cache.match(SITE))) {
    const { script, others } = filesOfThisBuild();
    const typeOf = (url: string) => (url.endsWith(".txt") ? "text/plain" : "");
    await Promise.all([script, ...others].map((file) => keep(checked(file), typeOf(file.url))));
    await keep({ url: SITE, isWhole: async (page) => buildOf(page) === build }, "text/html");
  }
  await Promise.all((await olderCopies()).map((name) => caches.delete(name)));
  return true;
}

/** Only the browser may fetch a service worker, so its tries are made here. */
async function register(): Promise<void> {
  const attempt = () => navigator.serviceWorker.register("offline.js");
  for (let pause = FIRST_PAUSE; !(await ifAllowed(attempt)); pause *= 1.5) {
    await new Promise((resolve) => setTimeout(resolve, pause));
  }
}

async function olderCopies(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== PREFIX + build);
}

/**
 * The one way in which the page fetches a file. It tries until the file is whole, and never gives up.
 * A try goes on from where the last one stopped. The pauses between tries grow while nothing comes.
 */
import type { HostedFile } from "./files.ts";

export const MOST_SILENCE = 15_000; // Milliseconds.
const FIRST_PAUSE = 250;
const LONGEST_PAUSE = 30_000;
const TAG = "<".charCodeAt(0); // Of our files, only the page begins with it.

export interface Wanted extends Pick<HostedFile, "url"> {
  isWhole: (bytes: ArrayBuffer) => Promise<boolean>;
  size?: number; // A reply that ends short of it was cut. Without it, one that ends is complete.
  onBytes?: (count: number) => void; // It is told how many are here.
  isSpare?: boolean; // Nobody waits for it.
}

interface Download extends Wanted {
  pieces: Uint8Array<ArrayBuffer>[];
  count: number; // Of their bytes.
  isFailing: boolean; // A try has failed, and nothing has come since.
  isHurried?: boolean; // `tryNow` has ended this try, or the pause after it.
  control?: AbortController; // While a request is open.
  wake?: () => void;
}

export class Connection {
  private readonly downloads = new Set<Download>();
  private watchdog: ReturnType<typeof setTimeout> | undefined;

  /** `isCut`: the reader waits for files, and none of them is coming. */
  constructor(private readonly onChange: (isCut: boolean) => void) {}

  async fetch(wanted: Wanted): Promise<ArrayBuffer> {
    const download: Download = { ...wanted, pieces: [], count: 0, isFailing: false };
    this.downloads.add(download);
    this.report();
    const bytes = await this.untilWhole(download);
    this.downloads.delete(download);
    this.report();
    return bytes;
  }

  /** For the files that are failing. It ends a pause, or a try that has brought nothing yet. */
  tryNow(): void {
    for (const download of this.downloads) {
      if (download.isFailing) {
        download.isHurried = true;
        download.control?.abort();
        download.wake?.();
      }
    }
  }

  private async untilWhole(download: Download): Promise<ArrayBuffer> {
    let pause = FIRST_PAUSE;
    let furthest = 0;
    // Only the first try may use the browser's own cache, which may hold a bad copy.
    let cache: RequestCache = download.size ? "default" : "reload";
    for (; ; cache = "reload") {
      download.isHurried = false;
      const hasEnded = await this.goOn(download, cache);
      const isFull = download.size ? download.count >= download.size : hasEnded;
      if (hasEnded || isFull) {
        const bytes = await new Blob(download.pieces).arrayBuffer();
        if (await download.isWhole(bytes)) {
          return bytes;
        }
      }
      let wasted = 0; // Megabytes. A host's damaged file must not use up a phone's data.
      if (isFull) {
        wasted = download.count / 1e6;
        Object.assign(download, { pieces: [], count: 0 });
      } else if (download.count > furthest) {
        [furthest, pause] = [download.count, FIRST_PAUSE];
      }
      download.isFailing = true;
      this.report();
      await pauseUnlessHurried(download, pause * (1 + wasted));
      pause = download.isHurried ? FIRST_PAUSE : Math.min(2 * pause, LONGEST_PAUSE);
    }
  }

  /**
   * Some browsers cannot resume a file that the host has compressed. So if to resume brings nothing,
   * the file is asked for from its start. What has come is dropped only if the host then sends it.
   */
  private async goOn(download: Download, cache: RequestCache): Promise<boolean> {
    const before = download.count;
    const { hasEnded, hasBrought } = await this.request(download, before, cache);
    const isNoUse = before > 0 && !hasBrought && !download.isHurried;
    return isNoUse ? (await this.request(download, 0, cache)).hasEnded : hasEnded;
  }

  private async request(download: Download, from: number, cache: RequestCache) {
    if (![...this.downloads].some((each) => each.control)) {
      this.watchSilence();
    }
    download.control = new AbortController();
    let hasBrought = false;
    try {
      const headers: HeadersInit = from ? { Range: `bytes=${from}-` } : {};
      const { signal } = download.control;
      const response = await fetch(download.url, { cache, headers, signal });
      const reader = response.ok ? response.body?.getReader() : undefined;
      for (let read = await reader?.read(); read && !read.done; read = await reader?.read()) {
        if (!hasBrought && response.status !== 206) {
          if (download.size && read.value[0] === TAG) {
            break; // A page in place of the file, such as one for signing in to a network.
          }
          Object.assign(download, { pieces: [], count: 0 });
        }
        hasBrought = true;
        this.take(download, read.value);
      }
      return { hasBrought, hasEnded: hasBrought };
    } catch {
      return { hasBrought, hasEnded: false };
    } finally {
      download.control?.abort(); // What is left of a reply that is not wanted.
      download.control = undefined;
    }
  }

  private take(download: Download, piece: Uint8Array<ArrayBuffer>): void {
    this.watchSilence();
    download.pieces.push(piece);
    download.count += piece.length;
    download.onBytes?.(download.count);
    download.isFailing = false;
    this.report();
  }

  /** One timer serves all files, as a small one may have to wait behind a large one. */
  private watchSilence(): void {
    clearTimeout(this.watchdog);
    this.watchdog = setTimeout(() => {
      for (const download of this.downloads) {
        download.control?.abort();
        download.control = undefined;
      }
    }, MOST_SILENCE);
  }

  private report(): void {
    const awaited = [...this.downloads].filter((download) => !download.isSpare);
    this.onChange(awaited.length > 0 && awaited.every((download) => download.isFailing));
  }
}

function pauseUnlessHurried(download: Download, milliseconds: number): Promise<void> {
  return new Promise((resolve) => {
    download.wake = resolve;
    setTimeout(resolve, download.isHurried ? 0 : milliseconds);
  });
}

/**
 * The large files, and the workers' scripts. Each is checked against its hash. They are kept in
 * IndexedDB, as the Cache API is not offered to a page that comes from a lab's own network.
 */
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { createStore, delMany, entries, get, keys, set } from "idb-keyval";

export interface LargeFile {
  url: string;
  size: number;
  /** Packed and unpacked. A host that says `Content-Encoding: gzip` has the browser unpack it. */
  hashes: string[];
}

/** By the name that a library asks for. The build supplies it. */
declare const LARGE_FILES: Record<"python" | "compiler", Record<string, LargeFile>>;

const MOST_SILENCE = 15_000; // Milliseconds.
const PAUSES = [0, 500, 2000, 5000]; // Before each try in a row that brings nothing.
const PIECE = 1 << 20;
const ALL = [...Object.values(LARGE_FILES.python), ...Object.values(LARGE_FILES.compiler)];

/** The folder that this copy of the site is served from. One host may have several. */
export const SITE = new URL(".", location.href).href;
export const TOTAL_BYTES = ALL.reduce((sum, file) => sum + file.size, 0);

/** The host has another build now. */
export class Gone extends Error {}

/** What has arrived of one file. It outlasts a failed try. */
interface Arrived {
  pieces: Uint8Array<ArrayBuffer>[];
  size: number;
}

const store = ifAllowed(async () => createStore("minreq-files", "files"));
const usesStore = ifAllowed(async () => createStore("minreq-uses", "uses"));

export class Downloads {
  private readonly arrived = new Map<LargeFile, Arrived>();
  private readonly whole = new Set<LargeFile>();

  /** It is told the bytes that are here, kept ones too, whenever some come from the host. */
  constructor(private readonly onBytes: (bytes: number) => void) {}

  async fetch(group: keyof typeof LARGE_FILES): Promise<Record<string, ArrayBuffer>> {
    const kept = await keptUrls();
    for (const file of ALL.filter((each) => kept.includes(each.url))) {
      this.whole.add(file);
    }
    const files = Object.entries(LARGE_FILES[group]);
    const each = files.map(async ([name, file]) => [name, await this.keptOrFetched(file)]);
    await Promise.allSettled(each); // So that no second try runs beside a first.
    return Object.fromEntries(await Promise.all(each));
  }

  private async keptOrFetched(file: LargeFile): Promise<ArrayBuffer> {
    const own = await ifAllowed(async () => get(file.url, await store));
    // Version 4 of the stored formats has them in the library's own store.
    let bytes = own ?? (await ifAllowed(() => get(`minreq:${file.url}`)));
    if (!(bytes instanceof ArrayBuffer && (await isWhole(bytes, file)))) {
      this.whole.delete(file);
      bytes = await this.fetched(file);
    }
    this.whole.add(file);
    if (bytes !== own) {
      await ifAllowed(async () => set(file.url, bytes, await store));
    }
    return bytes;
  }

  private async fetched(file: LargeFile): Promise<ArrayBuffer> {
    const arrived = this.arrived.get(file) ?? { pieces: [], size: 0 };
    this.arrived.set(file, arrived);
    let most = arrived.size;
    this.report();
    for (let tries = 0, isFirst = true; tries < PAUSES.length; tries++, isFirst = false) {
      await new Promise((resolve) => setTimeout(resolve, PAUSES[tries]));
      // The browser's own cache may hold a bad copy, such as a network's page for signing in.
      const hasEnded = await this.fetchMore(file, arrived, isFirst ? "default" : "reload");
      if (hasEnded || arrived.size >= file.size) {
        const bytes = await new Blob(arrived.pieces).arrayBuffer();
        if (await isWhole(bytes, file)) {
          this.arrived.delete(file);
          return bytes;
        }
      }
      if (arrived.size >= file.size) {
        Object.assign(arrived, { pieces: [], size: 0 });
      } else if (arrived.size > most) {
        [most, tries] = [arrived.size, 0];
      }
    }
    throw new Error(`${file.url} did not arrive whole`);
  }

  /** From where it stopped, if the host allows that. Says whether the reply came to its end. */
  private async fetchMore(file: LargeFile, arrived: Arrived, cache: RequestCache) {
    const control = new AbortController();
    let watchdog = setTimeout(() => control.abort(), MOST_SILENCE);
    try {
      const headers: HeadersInit = arrived.size ? { Range: `bytes=${arrived.size}-` } : {};
      const { signal } = control;
      const response = await fetch(`assets/${file.url}`, { cache, headers, signal });
      if (response.status === 404 && (await isOutOfDate())) {
        throw new Gone();
      }
      if (response.status === 200 || response.status === 416) {
        Object.assign(arrived, { pieces: [], size: 0 });
      }
      const reader = response.ok ? response.body?.getReader() : undefined;
      for (let read = await reader?.read(); read && !read.done; read = await reader?.read()) {
        clearTimeout(watchdog);
        watchdog = setTimeout(() => control.abort(), MOST_SILENCE);
        arrived.pieces.push(read.value);
        arrived.size += read.value.length;
        this.report();
      }
      return true;
    } catch (error) {
      if (error instanceof Gone) {
        throw error;
      }
      return false;
    } finally {
      clearTimeout(watchdog);
    }
  }

  private report(): void {
    const here = (file: LargeFile) =>
      this.whole.has(file) ? file.size : Math.min(this.arrived.get(file)?.size ?? 0, file.size);
    this.onBytes(ALL.reduce((sum, file) => sum + here(file), 0));
  }
}

/** Whether the host's page is of another build than this one. */
export async function isOutOfDate(): Promise<boolean> {
  const page = await ifAllowed(async () => (await fetch(SITE, { cache: "no-cache" })).text());
  const build = /data-build="(\w+)"/.exec(page ?? "")?.[1];
  return build !== undefined && build !== document.body.dataset.build;
}

export async function areAllKept(): Promise<boolean> {
  const kept = await keptUrls();
  return ALL.every((file) => kept.includes(file.url));
}

/** Those that an older build in this folder needed, and that no other folder's build does. */
export async function forgetOldFiles(): Promise<void> {
  await ifAllowed(async () => {
    const before = (await get<string[]>(SITE, await usesStore)) ?? [];
    const own = ALL.map((file) => file.url);
    await set(SITE, own, await usesStore);
    const used = (await entries<string, string[]>(await usesStore)).flatMap(([, urls]) => urls);
    const unused = before.filter((url) => !used.includes(url));
    await delMany(unused, await store);
  });
}

async function keptUrls(): Promise<IDBValidKey[]> {
  return (await ifAllowed(async () => keys(await store))) ?? [];
}

/** A private window or a full disk may refuse to keep anything, which costs only time. */
export async function ifAllowed<Value>(use: () => Promise<Value>): Promise<Value | undefined> {
  try {
    return await use();
  } catch {
    return undefined;
  }
}

async function isWhole(bytes: ArrayBuffer, file: LargeFile): Promise<boolean> {
  // The browser's own is quicker, but it is offered only over HTTPS.
  const own = await crypto.subtle?.digest("SHA-256", bytes);
  const ours = sha256.create();
  for (let at = 0; !own && at < bytes.byteLength; at += PIECE) {
    ours.update(new Uint8Array(bytes).subarray(at, at + PIECE));
    await new Blob(["a pause, so that the page stays alive"]).text();
  }
  return file.hashes.includes(bytesToHex(own ? new Uint8Array(own) : ours.digest()));
}

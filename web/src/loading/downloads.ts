/**
 * The large files, and the workers' scripts. They are kept in IndexedDB, as the Cache API is not
 * offered to a page that comes from a lab's own network.
 */
import { createStore, delMany, entries, get, keys, set } from "idb-keyval";
import { checked, filesOfThisBuild, type HostedFile, ifAllowed, SITE } from "../starting/files.ts";

const FILES = filesOfThisBuild();
const ALL = [...Object.values(FILES.python), ...Object.values(FILES.compiler)];

export const TOTAL_BYTES = ALL.reduce((sum, file) => sum + file.size, 0);

const store = ifAllowed(async () => createStore("minreq-files", "files"));
const usesStore = ifAllowed(async () => createStore("minreq-uses", "uses"));

export class Downloads {
  private readonly here = new Map<HostedFile, number>(); // How many bytes of each.
  private readonly coming = new Set<HostedFile>();

  /** It is told the bytes that are here, kept ones too, while some are coming from the host. */
  constructor(private readonly onBytes: (bytes: number | undefined) => void) {}

  async fetch(group: "python" | "compiler"): Promise<Record<string, ArrayBuffer>> {
    for (const file of await keptFiles()) {
      this.here.set(file, file.size);
    }
    const files = Object.entries(FILES[group]);
    const each = files.map(async ([name, file]) => [name, await this.keptOrFetched(file)]);
    return Object.fromEntries(await Promise.all(each));
  }

  private async keptOrFetched(file: HostedFile): Promise<ArrayBuffer> {
    const own = await ifAllowed(async () => get(keyOf(file), await store));
    // Version 4 of the stored formats has them in the library's own store.
    let bytes = own ?? (await ifAllowed(() => get(`minreq:${keyOf(file)}`)));
    if (!(bytes instanceof ArrayBuffer && (await checked(file).isWhole(bytes)))) {
      const onBytes = (count: number) => this.note(file, count);
      this.coming.add(file);
      onBytes(0);
      bytes = await connection.fetch({ ...checked(file), onBytes });
      this.coming.delete(file);
    }
    this.note(file, file.size);
    if (bytes !== own) {
      await ifAllowed(async () => set(keyOf(file), bytes, await store));
    }
    return bytes;
  }

  private note(file: HostedFile, count: number): void {
    this.here.set(file, Math.min(count, file.size));
    const bytes = [...this.here.values()].reduce((sum, own) => sum + own);
    this.onBytes(this.coming.size > 0 ? bytes : undefined);
  }
}

export async function areAllKept(): Promise<boolean> {
  return (await keptFiles()).length === ALL.length;
}

/** Those that an older build in this folder needed, and that no other folder's build does. */
export async function forgetOldFiles(): Promise<void> {
  await ifAllowed(async () => {
    const before = (await get<string[]>(SITE, await usesStore)) ?? [];
    await set(SITE, ALL.map(keyOf), await usesStore);
    const used = (await entries<string, string[]>(await usesStore)).flatMap(([, names]) => names);
    const unused = before.filter((name) => !used.includes(name));
    await delMany(unused, await store);
  });
}

/** Its name, which holds a part of its hash. */
function keyOf(file: HostedFile): string {
  return file.url.slice(file.url.lastIndexOf("/") + 1);
}

async function keptFiles(): Promise<HostedFile[]> {
  const kept = (await ifAllowed(async () => keys(await store))) ?? [];
  return ALL.filter((file) => kept.includes(keyOf(file)));
}

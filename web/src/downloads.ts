/**
 * The large files. They are served packed, as a plain host packs nothing. They are kept in
 * IndexedDB, as the Cache API is not offered to a page that comes from a lab's own network.
 */
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { delMany, get, keys, set } from "idb-keyval";

export interface LargeFile {
  url: string;
  size: number;
  /** Packed and unpacked. A host that says `Content-Encoding: gzip` has the browser unpack it. */
  hashes: string[];
}

/** By the name that a library asks for. The build supplies it. */
declare const LARGE_FILES: Record<string, LargeFile>;

const KEY = "minreq:";
const fetchFromHost = globalThis.fetch.bind(globalThis);

/** Fetches them all, and from then on answers the libraries' own requests for them. */
export async function downloadAll(onShare: (share: number) => void): Promise<void> {
  const files = Object.entries(LARGE_FILES);
  const total = files.reduce((sum, [, file]) => sum + file.size, 0);
  let done = 0;
  const onBytes = (count: number) => {
    done += count;
    onShare(Math.min(done / total, 1));
  };
  const contents = new Map(
    await Promise.all(
      files.map(async ([name, file]) => [name, await kept(file, onBytes)] as const),
    ),
  );
  globalThis.fetch = async (wanted, options) => {
    const name = String(wanted).split("/").pop() ?? "";
    const bytes = contents.get(name);
    contents.delete(name); // Each is asked for once.
    return bytes ? unpacked(name, bytes) : fetchFromHost(wanted, options);
  };
  await forgetAll(files.map(([, file]) => file.url));
}

export async function forgetAll(but: string[] = []): Promise<void> {
  await ifAllowed(async () => {
    const ours = (await keys()).map(String).filter((key) => key.startsWith(KEY));
    await delMany(ours.filter((key) => !but.includes(key.slice(KEY.length))));
  });
}

/** A private window or a full disk may refuse to keep anything, which costs only time. */
async function ifAllowed<Value>(use: () => Promise<Value>): Promise<Value | undefined> {
  try {
    return await use();
  } catch {
    return undefined;
  }
}

async function kept(file: LargeFile, onBytes: (count: number) => void): Promise<ArrayBuffer> {
  const stored = await ifAllowed(() => get<ArrayBuffer>(KEY + file.url));
  if (stored instanceof ArrayBuffer && (await isWhole(stored, file))) {
    return stored;
  }
  // The browser's own cache may hold a bad copy too, such as a network's page for signing in.
  for (const cache of ["default", "reload"] as const) {
    const bytes = await download(file.url, cache, onBytes).catch(() => undefined);
    if (bytes && (await isWhole(bytes, file))) {
      await ifAllowed(() => set(KEY + file.url, bytes));
      return bytes;
    }
  }
  throw new Error(`${file.url} did not arrive whole`);
}

async function download(
  url: string,
  cache: RequestCache,
  onBytes: (count: number) => void,
): Promise<ArrayBuffer> {
  const response = await fetchFromHost(new URL(url, import.meta.url), { cache });
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream) {
      onBytes(chunk.length);
      stream.enqueue(chunk);
    },
  });
  return new Response(response.body?.pipeThrough(counter)).arrayBuffer();
}

async function isWhole(bytes: ArrayBuffer, file: LargeFile): Promise<boolean> {
  // The browser's own is quicker, but it is offered only over HTTPS.
  const own = await crypto.subtle?.digest("SHA-256", bytes);
  return file.hashes.includes(
    bytesToHex(own ? new Uint8Array(own) : sha256(new Uint8Array(bytes))),
  );
}

function unpacked(name: string, bytes: ArrayBuffer): Response {
  const type = name.endsWith(".wasm") ? "application/wasm" : "application/octet-stream";
  const [first, second] = new Uint8Array(bytes);
  const stream = new Response(bytes).body;
  const isPacked = first === 0x1f && second === 0x8b;
  const body = isPacked ? stream?.pipeThrough(new DecompressionStream("gzip")) : stream;
  return new Response(body, { headers: { "Content-Type": type } });
}

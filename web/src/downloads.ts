/**
 * The large files. They are served packed, as a plain host packs nothing. They are kept in
 * IndexedDB, as the Cache API is not offered to a page that comes from a lab's own network.
 */
import { delMany, get, keys, set } from "idb-keyval";

/** By the name that a library asks for. The build supplies it; each `url` holds a hash. */
declare const LARGE_FILES: Record<string, { url: string; size: number }>;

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
  const blobs = new Map(
    await Promise.all(
      files.map(async ([name, file]) => [name, await kept(file.url, onBytes)] as const),
    ),
  );
  globalThis.fetch = async (wanted, options) => {
    const name = String(wanted).split("/").pop() ?? "";
    const blob = blobs.get(name);
    return blob ? unpacked(name, blob) : fetchFromHost(wanted, options);
  };
  await forgetAllBut(files.map(([, file]) => file.url));
}

async function kept(url: string, onBytes: (count: number) => void): Promise<Blob> {
  // A private window or a full disk may refuse to keep it, which costs only time.
  const stored = await get<ArrayBuffer>(KEY + url).catch(() => undefined);
  if (stored) {
    return new Blob([stored]);
  }
  const response = await fetchFromHost(new URL(url, import.meta.url));
  if (!response.ok || !response.body) {
    throw new Error(`${url}: ${response.status}`);
  }
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream) {
      onBytes(chunk.length);
      stream.enqueue(chunk);
    },
  });
  const bytes = await new Response(response.body.pipeThrough(counter)).arrayBuffer();
  if (isPacked(new Uint8Array(bytes))) {
    await set(KEY + url, bytes).catch(() => undefined);
    return new Blob([bytes]);
  }
  throw new Error(`${url} is not what was built`); // Such as a network's page for signing in.
}

function isPacked(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

function unpacked(name: string, blob: Blob): Response {
  const type = name.endsWith(".wasm") ? "application/wasm" : "application/octet-stream";
  const stream = blob.stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream, { headers: { "Content-Type": type } });
}

async function forgetAllBut(urls: string[]): Promise<void> {
  const stored = (await keys().catch(() => [])).map(String);
  const old = stored.filter((key) => key.startsWith(KEY) && !urls.includes(key.slice(KEY.length)));
  await delMany(old).catch(() => undefined);
}

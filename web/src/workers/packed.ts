/** The large files are served packed, as a plain host packs nothing. */

/** A host that says `Content-Encoding: gzip` has had the browser unpack it already. */
export function unpacked(name: string, bytes: ArrayBuffer): Response {
  const type = name.endsWith(".wasm") ? "application/wasm" : "application/octet-stream";
  const [first, second] = new Uint8Array(bytes);
  const stream = new Response(bytes).body;
  const isPacked = first === 0x1f && second === 0x8b;
  const body = isPacked ? stream?.pipeThrough(new DecompressionStream("gzip")) : stream;
  return new Response(body, { headers: { "Content-Type": type } });
}

/** The name in the address that a library asks for. */
export function nameIn(address: unknown): string {
  return String(address).split("/").pop() ?? "";
}

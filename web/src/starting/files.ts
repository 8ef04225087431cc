/** The files of a build, and how to tell that one is whole. */
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";

export interface HostedFile {
  url: string;
  size: number;
  /** Packed and unpacked. A host that says `Content-Encoding: gzip` has the browser unpack it. */
  hashes: string[];
}

export interface Files {
  script: HostedFile;
  python: Record<string, HostedFile>; // By the name that a library asks for.
  compiler: Record<string, HostedFile>;
  others: HostedFile[]; // The fonts and the licences, which the browser asks for by itself.
}

const PIECE = 1 << 20;
const PATIENCE = 10_000; // Milliseconds.

/** The folder that this copy of the site is served from. One host may have several. */
export const SITE = new URL(".", location.href).href;

/** The page lists them, so that `offline.js` can see what a new build needs. */
export function filesOfThisBuild(): Files {
  return JSON.parse(document.getElementById("files")?.textContent ?? "");
}

export function checked(file: HostedFile) {
  return { ...file, isWhole: (bytes: ArrayBuffer) => hasItsHash(bytes, file) };
}

/** It has none unless it is a whole page of the site. */
export function buildOf(page: ArrayBuffer): string | undefined {
  const text = new TextDecoder().decode(page);
  return /<\/html>/.test(text) ? /<body[^>]* data-build=.(\w+)/.exec(text)?.[1] : undefined;
}

/** Whether a reload would bring another build than this one. */
export async function isOutOfDate(): Promise<boolean> {
  const build = await ifAllowed(async () => {
    const signal = AbortSignal.timeout(PATIENCE);
    return buildOf(await (await fetch(SITE, { cache: "no-cache", signal })).arrayBuffer());
  });
  return build !== undefined && build !== document.body.dataset.build;
}

/** A private window, a full disk or a cut line may refuse something that the page can do without. */
export async function ifAllowed<Value>(use: () => Promise<Value>): Promise<Value | undefined> {
  try {
    return await use();
  } catch {
    return undefined;
  }
}

async function hasItsHash(bytes: ArrayBuffer, file: HostedFile): Promise<boolean> {
  // The browser's own is quicker, but it is offered only over HTTPS.
  const own = await crypto.subtle?.digest("SHA-256", bytes);
  const ours = sha256.create();
  for (let at = 0; !own && at < bytes.byteLength; at += PIECE) {
    ours.update(new Uint8Array(bytes).subarray(at, at + PIECE));
    await new Blob(["a pause, so that the page stays alive"]).text();
  }
  return file.hashes.includes(bytesToHex(own ? new Uint8Array(own) : ours.digest()));
}

/**
 * The memory that a run gets. A browser frees an old one only much later, so those of runs that
 * fill much would pile up. Such runs share one, which is wiped after each.
 */
import { concatBytes } from "@noble/hashes/utils.js";

export const PAGE = 1 << 16;
const IMPORTS = 2; // The numbers of two sections of a module.
const MEMORY = 5;
const NAME = [...new TextEncoder().encode("\x06minreq\x06memory\x02")];

export interface Pages {
  initial: number;
  maximum: number;
}

const FREE_EVERY = 60; // Runs.
let freshCount = 0;
let shared: WebAssembly.Memory | undefined;

export function freshMemory(pages: Pages): WebAssembly.Memory {
  if (++freshCount % FREE_EVERY === 0) {
    freeOldMemories();
  }
  return new WebAssembly.Memory(pages);
}

export function sharedMemory(pages: Pages): WebAssembly.Memory {
  shared ??= new WebAssembly.Memory(pages);
  shared.grow(Math.max(pages.initial - shared.buffer.byteLength / PAGE, 0));
  return shared;
}

/** Clang needs much memory, and each of its runs leaves some behind. */
export function makeRoom(): void {
  shared = undefined;
  freeOldMemories();
}

/**
 * Chromium frees nothing while a worker is busy, unless the worker holds about 2 GB of buffers.
 * These are never written to, so they take no real memory.
 */
function freeOldMemories(): void {
  if (globalThis.navigator?.userAgent.includes("Chrome/")) {
    try {
      Array.from({ length: 8 }, () => new ArrayBuffer(256 << 20));
    } catch {
      // A browser that refuses them has first freed what it can.
    }
  }
}

/**
 * The same module, but it imports its memory. The linker can do that too, but then the module
 * writes every zero of its arrays at each start.
 */
export function importingMemory(module: Uint8Array): [Uint8Array<ArrayBuffer>, Pages] {
  const sections: [number, Uint8Array][] = [];
  for (let at = 8; at < module.length; ) {
    const [size, start] = readNumber(module, at + 1);
    sections.push([module[at] ?? 0, module.subarray(start, start + size)]);
    at = start + size;
  }
  const limits = sections.find(([id]) => id === MEMORY)?.[1].subarray(1) ?? new Uint8Array();
  const [initial, next] = readNumber(limits, 1);
  const [maximum] = readNumber(limits, next);
  const pieces = sections
    .filter(([id]) => id !== MEMORY)
    .flatMap(([id, content]) => {
      const body = id === IMPORTS ? withImport(content, limits) : content;
      return [Uint8Array.of(id, ...writeNumber(body.length)), body];
    });
  return [
    concatBytes(module.subarray(0, 8), ...pieces) as Uint8Array<ArrayBuffer>,
    { initial, maximum },
  ];
}

function withImport(imports: Uint8Array, limits: Uint8Array): Uint8Array {
  const [count, start] = readNumber(imports, 0);
  return Uint8Array.of(...writeNumber(count + 1), ...imports.subarray(start), ...NAME, ...limits);
}

/** A number has seven bits in each byte, and the top bit says that more follow. */
function readNumber(bytes: Uint8Array, at: number): [value: number, next: number] {
  const byte = bytes[at] ?? 0;
  if (byte < 128) {
    return [byte, at + 1];
  }
  const [rest, next] = readNumber(bytes, at + 1);
  return [(byte % 128) + 128 * rest, next];
}

function writeNumber(value: number): number[] {
  return value < 128 ? [value] : [128 + (value % 128), ...writeNumber(Math.floor(value / 128))];
}

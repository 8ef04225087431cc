/** The memory that a run gets. */
import { concatBytes } from "@noble/hashes/utils.js";
import { type Built, type Ending, type Pages, Run, type Terms } from "./program.ts";

export const PAGE = 1 << 16;
const IMPORTS = 2; // The numbers of two sections of a module.
const MEMORY = 5;
const NAME = [...new TextEncoder().encode("\x06minreq\x06memory\x02")];

const LONG_INPUT = 100_000; // Bytes.
const MUCH_MEMORY = 2 << 20;
const QUICK = 5; // Milliseconds by the clock. A run cannot take much memory in so few.

export function freshMemory(pages: Pages): WebAssembly.Memory {
  return new WebAssembly.Memory(pages);
}

/**
 * For the Python worker, which lives on. A browser frees an old memory only much later, so those
 * of runs that fill much would pile up. Such runs share one, which is wiped after each. Which way
 * a run takes changes how long it lasts, and not how it ends.
 */
export class Memories {
  private shared: WebAssembly.Memory | undefined;
  private readonly light = new WeakSet<WebAssembly.Module>(); // Going by their last short run.

  run(built: Built, input: Uint8Array, terms: Terms, isInterrupted: () => boolean): Ending {
    const { module, pages } = built;
    const isShort = input.length <= LONG_INPUT;
    const isFresh = isShort && this.light.has(module);
    const memory = isFresh ? freshMemory(pages) : this.sharedMemory(pages);
    const started = performance.now();
    const run = new Run(module, memory, input, terms, isInterrupted);
    const ending = run.start();
    const isQuick = performance.now() - started < QUICK;
    if (isFresh) {
      if (!isQuick) {
        this.light.delete(module);
      }
      return ending;
    }
    const { heap_size, wipe } = run.program;
    const size = memory.buffer.byteLength;
    const own = Math.min(pages.initial * PAGE + (heap_size() >>> 0), size);
    // Wiping does not see what it has filled with zeros. It may fill that once for each scenario.
    if (wipe(0, own) < MUCH_MEMORY && ending.filled < 10 * MUCH_MEMORY && isShort) {
      this.light.add(module);
    }
    // In a memory of its own, a write past its end would have stopped it.
    const hasStrayed = wipe(own, size) > 0 && !["fault", "interrupted"].includes(ending.how);
    return hasStrayed ? { ...ending, how: "trap", status: 1, trap: "out of bounds" } : ending;
  }

  drop(): void {
    this.shared = undefined;
  }

  private sharedMemory(pages: Pages): WebAssembly.Memory {
    this.shared ??= freshMemory(pages);
    this.shared.grow(Math.max(pages.initial - this.shared.buffer.byteLength / PAGE, 0));
    return this.shared;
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

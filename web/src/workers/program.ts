/** A student's program, and one run of it. `runtime/` in the Python package is its other half. */
import { ConsoleStdout, Fd, WASI, wasi } from "@bjorn3/browser_wasi_shim";

export interface Pages {
  initial: number;
  maximum: number;
}

/** What a run needs of its input. A Uint8Array has it too. */
export interface Text {
  length: number;
  subarray(from: number, to: number): Uint8Array;
}

export interface Built {
  module: WebAssembly.Module;
  pages: Pages;
}

export interface Terms {
  seconds: number; // The limit.
  prices: number[]; // Seconds, for each kind of work.
  filling: number; // The numbers of three kinds of work.
  reading: number;
  writing: number;
  mostOutput: number;
  stack: number; // Its size in bytes.
  stopsAtFault: boolean;
}

type How =
  "exit" | "trap" | "fault" | "time" | "clock" | "waiting" | "output" | "stack" | "interrupted";

export interface Ending {
  how: How;
  status: number;
  output: string;
  errors: string;
  work: number[];
  seconds: number;
  reading: number; // The seconds that it had used when it last read some weights.
  filled: number; // Bytes of memory, at the most, by memset and the like.
  unread: boolean;
  trap?: string;
  faults: { words: string; file: string; line: number }[];
}

interface Exports {
  memory: WebAssembly.Memory;
  __stack_pointer: WebAssembly.Global;
  _start: () => void;
  counts: () => number;
  heap_size: () => number;
  own_bytes: () => number;
  wipe: (start: number, end: number) => number;
}

const MOST_ERRORS = 1 << 16; // Bytes.
const TAIL = 4096; // Bytes at the end of an input, which hold its scenarios.
const FILLING = 256 << 20; // Bytes. A program that has taken so many may go on, to run out of them.
const SECONDS_TO_FILL = 8;
const EMERGENCY = 90_000; // Milliseconds by the clock.

class Ended {
  constructor(readonly how: How) {}
}

/** Collects a stream's first bytes as text. */
class Collector {
  text = "";
  size = 0;
  private readonly decoder = new TextDecoder("utf-8", { ignoreBOM: true });

  constructor(private readonly most: number) {}

  add(bytes: Uint8Array): void {
    const left = Math.max(this.most - this.size, 0);
    this.text += this.decoder.decode(bytes.subarray(0, left), { stream: true });
    this.size += bytes.length;
  }
}

/** Standard input. Unlike the library's files, it does not copy its bytes. */
class Input extends Fd {
  at = 0;

  constructor(
    private readonly bytes: Text,
    private readonly onRead: (size: number) => void,
  ) {
    super();
  }

  override fd_read(size: number): { ret: number; data: Uint8Array } {
    const data = this.bytes.subarray(this.at, this.at + size);
    this.at += data.length;
    this.onRead(data.length);
    return { ret: 0, data };
  }

  override fd_seek(offset: bigint, whence: number): { ret: number; offset: bigint } {
    this.at = Math.max(([0, this.at, this.bytes.length][whence] ?? 0) + Number(offset), 0);
    return this.fd_tell();
  }

  override fd_tell(): { ret: number; offset: bigint } {
    return { ret: 0, offset: BigInt(this.at) };
  }

  override fd_filestat_get(): { ret: number; filestat: wasi.Filestat } {
    const size = BigInt(this.bytes.length);
    return { ret: 0, filestat: new wasi.Filestat(0n, wasi.FILETYPE_REGULAR_FILE, size) };
  }
}

export class Run {
  readonly program: Exports;
  private readonly system: WASI;
  private readonly input: Input;
  private readonly output: Collector;
  private readonly errors = new Collector(MOST_ERRORS);
  private readonly faults: Ending["faults"] = [];
  private readonly started = performance.now();
  private readonly counted: number[]; // Here, beside what the program counts.
  private reading = 0;

  constructor(
    module: WebAssembly.Module,
    memory: WebAssembly.Memory,
    bytes: Text,
    private readonly terms: Terms,
    private readonly isInterrupted = () => false,
  ) {
    this.counted = terms.prices.map(() => 0);
    this.output = new Collector(terms.mostOutput);
    this.input = new Input(bytes, (size) => {
      const seconds = this.count(terms.reading, size);
      this.reading = this.input.at < bytes.length - TAIL ? seconds : this.reading;
    });
    const streams = [this.output, this.errors].map(
      (stream) => new ConsoleStdout((written) => this.write(stream, written)),
    );
    this.system = new WASI(["program"], [], [this.input, ...streams], { debug: false });
    const system = {
      ...this.system.wasiImport,
      clock_time_get: (_: number, __: bigint, address: number) => this.tellTime(address),
      poll_oneoff: () => {
        throw new Ended("waiting");
      },
    };
    const minreq = { memory, tick: () => this.tick(), fault: this.fault.bind(this) };
    const instance = new WebAssembly.Instance(module, { wasi_snapshot_preview1: system, minreq });
    this.program = instance.exports as unknown as Exports;
  }

  start(): Ending {
    let how: How = "exit";
    let status = 1;
    let trap: string | undefined;
    try {
      status = this.system.start({ exports: this.program }) & 0xff;
    } catch (error) {
      how = this.howItEnded(error);
      trap = how === "trap" ? String(error) : undefined;
    }
    return {
      how,
      status,
      trap,
      output: this.output.text,
      errors: this.errors.text,
      work: this.work(),
      seconds: this.seconds(),
      reading: this.reading,
      filled: Math.min(this.work()[this.terms.filling] ?? 0, this.program.own_bytes() >>> 0),
      unread: this.input.at === 0,
      faults: this.faults,
    };
  }

  private work(): number[] {
    const { memory, counts } = this.program;
    const own = new BigUint64Array(memory.buffer, counts() >>> 0, this.counted.length);
    return this.counted.map((count, kind) => count + Number(own[kind]));
  }

  private seconds(): number {
    return this.work().reduce(
      (sum, count, kind) => sum + count * (this.terms.prices[kind] ?? 0),
      0,
    );
  }

  private count(kind: number, amount: number): number {
    this.counted[kind] = (this.counted[kind] ?? 0) + amount;
    return this.tick();
  }

  private tick(): number {
    const seconds = this.seconds();
    const isFilling = this.program.heap_size() >>> 0 > FILLING && seconds < SECONDS_TO_FILL;
    if (seconds > this.terms.seconds && !isFilling) {
      throw new Ended("time");
    }
    if (performance.now() - this.started > EMERGENCY) {
      throw new Ended("clock");
    }
    if (this.isInterrupted()) {
      throw new Ended("interrupted");
    }
    return seconds;
  }

  private write(stream: Collector, bytes: Uint8Array): void {
    stream.add(bytes);
    if (this.output.size > this.terms.mostOutput) {
      throw new Ended("output");
    }
    this.count(this.terms.writing, 1);
  }

  /** Counted time too, so that a program which looks at the clock does the same everywhere. */
  private tellTime(address: number): number {
    const nanoseconds = BigInt(Math.round(this.count(this.terms.writing, 1) * 1e9));
    new DataView(this.program.memory.buffer).setBigUint64(address >>> 0, nanoseconds, true);
    return 0;
  }

  private fault(words: number, file: number, line: number): void {
    this.faults.push({ words: this.textAt(words), file: this.textAt(file), line });
    if (this.terms.stopsAtFault) {
      throw new Ended("fault");
    }
  }

  private howItEnded(error: unknown): How {
    if (error instanceof Ended) {
      return error.how;
    }
    // The browser's own stack is full if the error is no trap. Ours lies first, and grows down.
    const pointer = this.program.__stack_pointer.value >>> 0;
    return error instanceof WebAssembly.RuntimeError && pointer <= this.terms.stack
      ? "trap"
      : "stack";
  }

  private textAt(address: number): string {
    const start = address >>> 0;
    const bytes = new Uint8Array(this.program.memory.buffer).subarray(start, start + 300);
    return new TextDecoder().decode(bytes.subarray(0, Math.max(bytes.indexOf(0), 0)));
  }
}

/** One run of a student's program. `runtime.c` in the Python package is its other half. */
import { ConsoleStdout, File, OpenFile, WASI } from "@bjorn3/browser_wasi_shim";

export interface Job {
  input: Uint8Array;
  seconds: number;
  mostOutput: number;
  stack: number; // Its size in bytes.
  stopsAtFault: boolean;
}

type How = "exit" | "trap" | "fault" | "time" | "waiting" | "output" | "stack";

export interface Ending {
  how: How;
  status: number;
  output: string;
  errors: string;
  seconds: number;
  unread: boolean;
  trap?: string;
  fault?: { words: string; file: string; line: number };
}

interface Exports {
  memory: WebAssembly.Memory;
  __stack_pointer: WebAssembly.Global;
  _start: () => void;
}

const MOST_ERRORS = 1 << 16; // Bytes.
const FILLING = 256 << 20; // Bytes. A program that has taken so many more may go on to its limit.
const SECONDS_TO_FILL = 8;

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

export function run(module: WebAssembly.Module, job: Job): Ending {
  const input = new OpenFile(new File(job.input));
  const output = new Collector(job.mostOutput);
  const errors = new Collector(MOST_ERRORS);
  const print = (bytes: Uint8Array) => {
    output.add(bytes);
    if (output.size > job.mostOutput) {
      throw new Ended("output");
    }
    tick();
  };
  const streams = [input, new ConsoleStdout(print), new ConsoleStdout((b) => errors.add(b))];
  const wasi = new WASI(["program"], [], streams, { debug: false });
  const ending: Partial<Ending> = {};
  let program: Exports | undefined;
  let started = performance.now();
  let memoryAtStart = 0;

  const seconds = () => (performance.now() - started) / 1000;
  function tick(): void {
    if (program && seconds() > job.seconds) {
      const isFilling = program.memory.buffer.byteLength - memoryAtStart > FILLING;
      if (!isFilling || seconds() > SECONDS_TO_FILL) {
        throw new Ended("time");
      }
    }
  }
  function fault(words: number, file: number, line: number): void {
    if (program && job.stopsAtFault) {
      ending.fault = { words: textAt(program, words), file: textAt(program, file), line };
      throw new Ended("fault");
    }
  }
  function sleep(): never {
    throw new Ended("waiting");
  }

  let how: How = "exit";
  let status = 1;
  try {
    const system = { ...wasi.wasiImport, poll_oneoff: sleep };
    const imports = { wasi_snapshot_preview1: system, minreq: { tick, fault } };
    program = new WebAssembly.Instance(module, imports).exports as unknown as Exports;
    memoryAtStart = program.memory.buffer.byteLength;
    started = performance.now();
    status = wasi.start({ exports: program }) & 0xff;
  } catch (error) {
    if (!program) {
      throw error; // The browser has no memory for it, which says nothing of the program.
    }
    how = howItEnded(error, program, job);
    ending.trap = how === "trap" ? String(error) : undefined;
  }
  const unread = input.file_pos === 0n;
  return {
    ...ending,
    how,
    status,
    output: output.text,
    errors: errors.text,
    seconds: seconds(),
    unread,
  };
}

function howItEnded(error: unknown, program: Exports, job: Job): How {
  if (error instanceof Ended) {
    return error.how;
  }
  // The browser's own stack is full if the error is no trap. Ours lies first, and grows down.
  const pointer = program.__stack_pointer.value >>> 0;
  return error instanceof WebAssembly.RuntimeError && pointer <= job.stack ? "trap" : "stack";
}

function textAt(program: Exports, address: number): string {
  const bytes = new Uint8Array(program.memory.buffer).subarray(
    address >>> 0,
    (address >>> 0) + 300,
  );
  return new TextDecoder().decode(bytes.subarray(0, Math.max(bytes.indexOf(0), 0)));
}

/** Runs the Python package, and lends it a compiler and a way to run programs. */
import { loadPyodide } from "pyodide";
import type { PyBuffer } from "pyodide/ffi";
import createPyodideModule from "pyodide/pyodide.asm.mjs";
import { downloadAll, forgetAll } from "./downloads.ts";
import glue from "./glue.py";
import type { Files } from "./machine.ts";
import type { Reply, Request, State } from "./messages.ts";
import type { Job, Program } from "./program.ts";

declare const MADE_AHEAD: string[]; // The build supplies it.

/** The package's `Page`. */
type Page = Record<Request[0], (...given: unknown[]) => void>;

const HEARTBEAT = 5000; // Milliseconds.
let lastState: State | undefined;
let lastReply = 0;

function reply(message: Reply): void {
  lastReply = performance.now();
  postMessage(message);
}

function tell(state: State): void {
  if (state !== lastState) {
    lastState = state;
    reply({ type: "state", state });
  } else if (performance.now() > lastReply + HEARTBEAT) {
    reply({ type: "alive" });
  }
}

async function bytesOf(name: string): Promise<Uint8Array> {
  return new Uint8Array(await (await fetch(name)).arrayBuffer());
}

async function start(): Promise<Page> {
  tell("starting");
  // Only now, as the compiler's package takes hold of `fetch` when it is imported.
  const { build, loadCompiler } = await import("./machine.ts");
  const [python, archive, madeAhead] = await Promise.all([
    loadPyodide({ indexURL: new URL(".", import.meta.url).href, createPyodideModule }),
    bytesOf("package.zip"),
    Promise.all(MADE_AHEAD.map(async (name) => [name, await bytesOf(name)] as const)),
    loadCompiler(),
  ]);
  python.unpackArchive(archive, "zip");
  python.registerJsModule("worker", {
    build(command: string[], files: Files) {
      if (lastState === undefined) {
        tell("compiling");
      }
      return build(command, files, Object.fromEntries(madeAhead));
    },
    run(program: Program, lent: PyBuffer, job: Job) {
      tell("running");
      const input = lent.getBuffer("u8");
      try {
        return program.run(input.data as Uint8Array, job);
      } finally {
        input.release();
      }
    },
    reply,
  });
  python.runPython(glue);
  return python.globals.get("page");
}

function serve(page: Page, [job, ...given]: Request): void {
  lastState = undefined;
  page[job](...given);
  reply({ type: "done" });
}

function fail(state: State, error: unknown): void {
  console.error(error);
  tell(state);
}

async function main(): Promise<void> {
  await downloadAll((share) => reply({ type: "state", state: "loading", share }));
  const page = await start().catch(async (error) => {
    await forgetAll(); // Whatever is wrong with them must not spoil the next visit too.
    throw error;
  });
  self.onmessage = (event: MessageEvent<Request>) => {
    try {
      serve(page, event.data);
    } catch (error) {
      fail("failed", error);
    }
  };
  tell("ready");
}

main().catch((error) => fail("not-loaded", error));

/** Runs the Python package, and lends it a compiler and a way to run programs. */
import { loadPyodide } from "pyodide";
import createPyodideModule from "pyodide/pyodide.asm.mjs";
import { downloadAll } from "./downloads.ts";
import glue from "./glue.py";
import type { Explanation, Part, Reply, Request, State } from "./messages.ts";
import { run } from "./program.ts";

/** The functions of `glue.py`. */
interface Package {
  check(text: string, kind: string, subtask: number | undefined): void;
  explain(text: string, language: string): Explanation;
}

const PRECOMPILED = "usual.pch";
let lastState: State | undefined;

function reply(message: Reply): void {
  postMessage(message);
}

function tell(state: State): void {
  if (state !== lastState) {
    lastState = state;
    reply({ type: "state", state });
  }
}

async function bytesOf(name: string): Promise<Uint8Array> {
  return new Uint8Array(await (await fetch(name)).arrayBuffer());
}

async function start(): Promise<Package> {
  await downloadAll((share) => reply({ type: "state", state: "loading", share }));
  tell("starting");
  // Only now, as the compiler's package takes hold of `fetch` when it is imported.
  const { compile, loadCompiler } = await import("./compiler.ts");
  const [python, archive, precompiled] = await Promise.all([
    loadPyodide({ indexURL: new URL(".", import.meta.url).href, createPyodideModule }),
    bytesOf("package.zip"),
    bytesOf(PRECOMPILED),
    loadCompiler(),
  ]);
  python.unpackArchive(archive, "zip");
  python.registerJsModule("page", {
    compile(command: string[], files: Record<string, Uint8Array>) {
      if (lastState !== "starting") {
        tell("compiling");
      }
      const needsHeader = command.includes(PRECOMPILED);
      return compile(command, needsHeader ? { ...files, [PRECOMPILED]: precompiled } : files);
    },
    load: (program: Uint8Array<ArrayBuffer>) => new WebAssembly.Module(program),
    run(...job: Parameters<typeof run>) {
      tell("running");
      return run(...job);
    },
    report: (part: Part) => reply({ type: "part", part }),
  });
  python.runPython(glue);
  return { check: python.globals.get("check"), explain: python.globals.get("explain") };
}

function serve(minreq: Package, request: Request): void {
  if (request.job === "check") {
    minreq.check(request.text, request.kind, request.subtask);
  } else {
    tell("explaining");
    reply({ type: "explanation", explanation: minreq.explain(request.text, request.language) });
  }
  lastState = undefined;
  reply({ type: "done" });
}

function fail(state: State, error: unknown): void {
  console.error(error);
  tell(state);
}

start().then(
  (minreq) => {
    self.onmessage = (event: MessageEvent<Request>) => {
      try {
        serve(minreq, event.data);
      } catch (error) {
        fail("failed", error);
      }
    };
    tell("ready");
  },
  (error) => fail("not-loaded", error),
);

/** Runs the Python package, and the short runs of its experiments. */
import { loadPyodide } from "pyodide";
import type { PyBuffer, PyProxy } from "pyodide/ffi";
import createPyodideModule from "pyodide/pyodide.asm.mjs";
import glue from "./glue.py";
import { Memories } from "./memory.ts";
import type { Files, FromPython, ToPython } from "./messages.ts";
import { nameIn, unpacked } from "./packed.ts";
import type { Built, Terms } from "./program.ts";

const LISTEN_EVERY = 100; // Milliseconds.

/** A busy worker gets no message. So it keeps reading a blob, until the page removes that. */
class Bell {
  hasRung = false;
  private address: string | undefined;
  private next = 0;

  hang(address: string | undefined): void {
    this.address = address;
    this.hasRung = false;
    this.next = performance.now() + LISTEN_EVERY;
  }

  listen = (): boolean => {
    if (this.address && !this.hasRung && performance.now() > this.next) {
      try {
        const request = new XMLHttpRequest();
        request.open("GET", this.address, false);
        request.send();
      } catch {
        this.hasRung = true;
      }
      this.next = performance.now() + LISTEN_EVERY;
    }
    return this.hasRung;
  };
}

const bell = new Bell();
const memories = new Memories();
const early: ToPython[] = [];
let names: PyProxy | undefined; // Those of `glue.py`.
let due: ReturnType<typeof setTimeout> | undefined;

function tell(message: FromPython): void {
  postMessage(message);
}

function run(built: Built, lent: PyBuffer, terms: Terms) {
  const input = lent.getBuffer("u8");
  try {
    const ending =
      bell.listen() || memories.run(built, input.data as Uint8Array, terms, bell.listen);
    return ending === true || ending.how === "interrupted" ? undefined : ending;
  } finally {
    input.release();
  }
}

async function start(packed: Files): Promise<void> {
  globalThis.fetch = async (wanted) => {
    const bytes = packed[nameIn(wanted)] ?? new ArrayBuffer(0);
    delete packed[nameIn(wanted)]; // Each is asked for once.
    return unpacked(nameIn(wanted), bytes);
  };
  const [python, archive] = await Promise.all([
    loadPyodide({ indexURL: `${location.origin}/`, createPyodideModule }),
    fetch("package.zip").then((response) => response.arrayBuffer()),
  ]);
  python.unpackArchive(archive, "zip");
  python.registerJsModule("worker", { tell, run, isInterrupted: bell.listen });
  python.runPython(glue);
  names = python.globals;
  tell({ type: "ready" });
  early.splice(0).forEach(receive);
  work();
  names.get("page").warm_up();
}

function receive(message: ToPython): void {
  if (message.type === "start") {
    start(message.packed).catch(fail);
  } else if (!names) {
    early.push(message);
  } else if (message.type === "answer") {
    names.get("machine").receive(message.ticket, message.answer);
  } else if (message.type === "ask") {
    bell.hang(message.bell);
    names.get("ask")(message.number, message.request);
  } else {
    bell.hang(message.bell);
    names.get("page").stop(message.number);
    memories.drop();
  }
}

/** After the messages that are waiting. */
function workSoon(): void {
  clearTimeout(due);
  due = setTimeout(() => {
    if (bell.hasRung) {
      bell.hang(undefined); // No request has come, so this browser cannot read the address.
    }
    work();
  });
}

function work(): void {
  if (names && !names.get("page").work()) {
    memories.drop();
  } else if (bell.hasRung) {
    workSoon();
  }
}

function fail(error: unknown): void {
  console.error(error);
  tell({ type: "failed" });
}

self.onerror = fail;
self.onmessage = (event: MessageEvent<ToPython>) => {
  receive(event.data);
  workSoon();
};

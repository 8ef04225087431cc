/** A worker for heavy tasks. `helpers.ts` ends it once it may hold much memory, to free that. */
import { freshMemory } from "./memory.ts";
import type { Answer, Compiler, Files, ToHelper } from "./messages.ts";
import { nameIn, unpacked } from "./packed.ts";
import { Run } from "./program.ts";
import { asText } from "./text.ts";

async function load(packed: Files): Promise<Compiler> {
  const compiler: Compiler = { modules: {}, files: {} };
  for (const [name, bytes] of Object.entries(packed)) {
    if (name.endsWith(".wasm")) {
      compiler.modules[name] = await WebAssembly.compileStreaming(unpacked(name, bytes));
    } else {
      compiler.files[name] = await unpacked(name, bytes).blob();
    }
  }
  return compiler;
}

/** Clang's package fetches and compiles its own parts. It gets those that are ready. */
function lend({ modules, files }: Compiler): void {
  globalThis.fetch = async (wanted) =>
    new Response(files[nameIn(wanted)] ?? "", { headers: { name: nameIn(wanted) } });
  WebAssembly.compileStreaming = async (response) =>
    modules[(await response).headers.get("name") ?? ""] as WebAssembly.Module;
}

async function answer(task: ToHelper): Promise<Answer | Compiler> {
  if (task.type === "load") {
    return load(task.packed);
  }
  if (task.type === "run") {
    const { module, pages } = task.built;
    return new Run(module, freshMemory(pages), asText(task.input), task.terms).start();
  }
  lend(task.compiler);
  // Only now, as Clang's package takes hold of `fetch` when it is imported.
  const { build, loadCompiler } = await import("./compiler.ts");
  const named = Object.entries(task.compiler.files).filter(([name]) =>
    [...task.translate, ...task.link].includes(name),
  );
  const madeAhead: Record<string, Uint8Array> = {};
  for (const [name, blob] of named) {
    madeAhead[name] = new Uint8Array(await blob.arrayBuffer());
  }
  await loadCompiler();
  return build(task, madeAhead);
}

self.onmessage = async (event: MessageEvent<ToHelper>) => {
  try {
    postMessage(await answer(event.data));
  } catch (error) {
    console.error(error);
    postMessage({ failed: true });
  }
};

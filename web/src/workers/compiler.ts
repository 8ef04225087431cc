/** Clang, on files in memory. */
import { commands, Exit, runLLVM, type Tree } from "@yowasp/clang";
import { withoutLargeArrays } from "./arrays.ts";
import { withOwnCounters } from "./counting.ts";
import { importingMemory, PAGE } from "./memory.ts";
import type { Compiled, CompileTask } from "./messages.ts";

export type Sources = Record<string, Uint8Array | string>;

const MOST_MESSAGES = 100_000; // Characters.
const HAS_MAIN = /^define .*@(main|__main_argc_argv)\(/m;

export async function loadCompiler(): Promise<void> {
  await runLLVM(undefined, {}, { fetchProgress: () => {} });
}

/** `madeAhead` are files that the site's build has made, and that the commands name. */
export function build({ translate, link, files }: CompileTask, madeAhead: Sources): Compiled {
  const { messages, made } = compile(translate, { ...files, ...madeAhead });
  if (!made) {
    return { messages };
  }
  const translated = new TextDecoder().decode(made);
  if (!HAS_MAIN.test(translated)) {
    return { messages, lacksMain: true };
  }
  const { text, arrayBytes } = withoutLargeArrays(translated);
  const linked = compile(link, { "program.ll": withOwnCounters(text), ...madeAhead });
  if (!linked.made) {
    return { messages: linked.messages, arrayBytes };
  }
  const [bytes, pages] = importingMemory(linked.made);
  pages.initial += arrayBytes / PAGE;
  return { messages, arrayBytes, made: { module: new WebAssembly.Module(bytes), pages } };
}

/** The command is to write the file `out`. */
export function compile(
  command: string[],
  files: Sources,
): { messages: string; made?: Uint8Array<ArrayBuffer> } {
  const decoder = new TextDecoder();
  let messages = "";
  const collect = (bytes: Uint8Array | null) => {
    if (bytes && messages.length < MOST_MESSAGES) {
      messages += decoder.decode(bytes, { stream: true });
    }
  };
  const options = { stdout: collect, stderr: collect, synchronously: true, decodeASCII: false };
  try {
    const clang = command[0] === "clang" ? commands.clang : commands["clang++"];
    const after = clang(command.slice(1), asTree(files), options) as Tree;
    return { messages, made: after.out as Uint8Array<ArrayBuffer> | undefined };
  } catch (error) {
    // Out of memory, it says so and then traps.
    if (error instanceof Exit || messages.includes("LLVM ERROR")) {
      return { messages };
    }
    throw new Error(`Clang failed: ${messages}`, { cause: error });
  }
}

function asTree(files: Sources): Tree {
  const root: Tree = {};
  for (const [path, content] of Object.entries(files)) {
    const folders = path.split("/");
    const name = folders.pop() ?? path;
    let tree = root;
    for (const folder of folders) {
      tree[folder] ??= {};
      tree = tree[folder] as Tree;
    }
    tree[name] = content;
  }
  return root;
}

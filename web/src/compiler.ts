/** Clang, on files in memory. */
import { commands, Exit, runLLVM, type Tree } from "@yowasp/clang";

const MOST_MESSAGES = 100_000; // Characters.

export interface Compiled {
  messages: string;
  made?: Uint8Array<ArrayBuffer>;
}

export async function loadCompiler(): Promise<void> {
  await runLLVM(undefined, {}, { fetchProgress: () => {} });
}

/** The command is to write the file `out`. */
export function compile(command: string[], files: Record<string, Uint8Array>): Compiled {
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

function asTree(files: Record<string, Uint8Array>): Tree {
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

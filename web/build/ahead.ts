/** The files that are compiled ahead: the usual headers, and what is linked into each program. */
import { compile, loadCompiler } from "../src/workers/compiler.ts";

export type Recipe = [name: string, command: string[], files: Record<string, string>];

export async function makeAhead(recipes: Recipe[]): Promise<Record<string, Uint8Array>> {
  await loadCompiler();
  const files: Record<string, Uint8Array> = {};
  for (const [name, command, texts] of recipes) {
    const { made, messages } = compile(command, texts);
    if (!made) {
      throw new Error(messages);
    }
    files[name] = made;
  }
  return files;
}

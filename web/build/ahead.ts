/** The files that are compiled ahead: the usual headers, and what is linked into each program. */
import { compile, loadCompiler } from "../src/compiler.ts";
import type { Files } from "../src/machine.ts";

export type Texts = Record<string, string>;
export type Recipe = [name: string, command: string[], files: Texts];

export function asFiles(texts: Texts): Files {
  return Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, Buffer.from(text)]));
}

export async function makeAhead(recipes: Recipe[]): Promise<Files> {
  await loadCompiler();
  const files: Files = {};
  for (const [name, command, texts] of recipes) {
    const { made, messages } = compile(command, asFiles(texts));
    if (!made) {
      throw new Error(messages);
    }
    files[name] = made;
  }
  return files;
}

/** What the Python package's runner is lent: a compiler whose programs can be run. */
import { compile } from "./compiler.ts";
import { makeRoom } from "./memory.ts";
import { Program } from "./program.ts";

export { loadCompiler } from "./compiler.ts";

export type Files = Record<string, Uint8Array>;

/** `madeAhead` are the files that the site's build has made. A command gets those that it names. */
export function build(
  command: string[],
  files: Files,
  madeAhead: Files,
): { messages: string; made?: Program } {
  const named = Object.entries(madeAhead).filter(([name]) => command.includes(name));
  makeRoom();
  const { messages, made } = compile(command, { ...files, ...Object.fromEntries(named) });
  makeRoom();
  return { messages, made: made && new Program(made) };
}

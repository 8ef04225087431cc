/** What the page, its Python worker and its helpers say to each other. */
import type { Reply, Request } from "../replies.ts";
import type { Built, Ending, Terms } from "./program.ts";

export type Files = Record<string, ArrayBuffer>;

/** Clang, ready for any helper. A worker takes a Blob or a compiled module without a copy. */
export interface Compiler {
  modules: Record<string, WebAssembly.Module>;
  files: Record<string, Blob>;
}

export interface CompileTask {
  type: "compile";
  translate: string[];
  link: string[];
  files: Record<string, string>;
}

export interface RunTask {
  type: "run";
  built: Built;
  input: { head: Uint8Array; weights: Uint8Array; tail: Uint8Array };
  terms: Terms;
  megabytes: number; // That it is likely to take.
}

export type Task = CompileTask | RunTask;

export interface Compiled {
  messages: string;
  made?: Built;
  lacksMain?: boolean;
  arrayBytes?: number;
}

export type Answer = Compiled | Ending | { failed: true };

export type ToHelper =
  { type: "load"; packed: Files } | (CompileTask & { compiler: Compiler }) | RunTask;

/** `bell` is a blob's address. The page removes that blob when it has the next request. */
export type ToPython =
  | { type: "start"; packed: Files }
  | { type: "ask"; number: number; request: Request; bell: string }
  | { type: "stop"; number: number; bell: string }
  | { type: "answer"; ticket: number; answer: Answer };

export type FromPython =
  | { type: "ready" }
  | { type: "failed" }
  | { type: "reply"; number: number; reply: Reply }
  | { type: "task"; ticket: number; task: Task }
  | { type: "cancel"; ticket: number };

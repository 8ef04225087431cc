/** What the page, its Python worker and its helpers say to each other. */
import type { Built, Ending, Terms } from "./program.ts";

export type Language = "en" | "th";
export type InEach = Record<Language, string>;
export type Files = Record<string, ArrayBuffer>;

/** A method of `Page` in the package's `_web`, and its arguments. */
export type Request =
  | [job: "check", text: string, kind: string, name: string, subtask: number]
  | [job: "run", text: string, kind: string, name: string, input: string]
  | [job: "explain", text: string]
  | [job: "mark", files: [name: string, bytes: Uint8Array][]]
  | [job: "save", kind: string, language: Language];

export interface Mark {
  line: number;
  message: InEach;
}

/** A finding, the end of a report, or the outcome of one run. */
export interface Part {
  type: "part";
  html: InEach;
  marks: Mark[];
}

/** It has no points if the page cannot tell them. */
export interface Cell {
  type: "subtask";
  number: number;
  points?: number;
  words: InEach;
}

export interface Score {
  type: "score";
  points?: number;
  colour: string;
  words: InEach;
}

export interface Explanation {
  type: "explanation";
  page?: InEach;
  remark: InEach;
  isError: boolean;
}

export type Reply =
  | Part
  | Cell
  | Score
  | Explanation
  | { type: "report"; html: InEach } // A whole page, to be saved.
  | { type: "table"; html: InEach; rows: number }
  | { type: "refusal"; words: InEach }
  | { type: "file"; bytes: Uint8Array<ArrayBuffer> }
  | { type: "done" };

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

/** `bell` is an address that the page revokes when it has the next request. */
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

/** What the page asks of the package's `_web`, and what that replies. */

export type Language = "en" | "th";
export type InEach = Record<Language, string>;

/** What a check tries: a subtask, 0 for all of them, or the name of an exercise. */
export type Scope = number | string;

/** A method of `Page`, and its arguments. */
export type Request =
  | [job: "check", text: string, kind: string, name: string, scope: Scope]
  | [job: "run", text: string, kind: string, name: string, input: string, scope: Scope]
  | [job: "explain", text: string]
  | [job: "mark", kept: KeptClass, openings: Opening[], goesOn: boolean]
  | [job: "save", kept: KeptClass, kind: string, language: Language];

/** The files that a coach has opened at one time. One that cannot be read has no bytes. */
export type Opening = [name: string, bytes: Uint8Array | undefined][];

/** `data` is the package's own, as the class's `rest` is. */
export interface KeptRow {
  name: string;
  title: string;
  data: string;
  report?: InEach;
}

export interface KeptClass {
  rows: KeptRow[];
  rest?: string;
}

export interface ClassTable {
  html: InEach;
  marked: number;
  unreached: number;
}

/** The whole table, and only those other parts that have changed. */
export interface ClassChange extends KeptClass {
  type: "class";
  table: ClassTable;
}

/** What became of the first of the openings that are left. */
export interface Opened {
  type: "opened";
  words: InEach;
  isRefused: boolean;
}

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

/** The line behind a finding, which comes after it. `of` counts the findings from 0. */
export interface Line extends Omit<Part, "type"> {
  type: "line";
  of: number;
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

/** What the last edit did. `earlier` is a program that had the points which are lost. */
export interface Edit {
  type: "edit";
  html: InEach;
  earlier?: { text: string; kind: string };
}

export interface Explanation {
  type: "explanation";
  page?: InEach;
  remark: InEach;
  isError: boolean;
}

export type Reply =
  | Part
  | Line
  | Cell
  | Score
  | Edit
  | Explanation
  | { type: "built" } // The program has compiled.
  | { type: "report"; html: InEach } // A whole page, to be saved.
  | ClassChange
  | Opened
  | { type: "file"; bytes: Uint8Array<ArrayBuffer> }
  | { type: "done" };

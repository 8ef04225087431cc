/** What the page and its worker say to each other. */

export type Language = "en" | "th";
export type InEach = Record<Language, string>;

/** A method of `Page` in the package's `_web.py`, and its arguments. */
export type Request =
  | [job: "check", text: string, kind: string, subtask: number | undefined]
  | [job: "run", text: string, kind: string, input: string]
  | [job: "explain", text: string, language: Language];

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

export interface Result {
  type: "result";
  score: number;
  isRight: boolean;
  words: InEach;
  report: InEach; // A whole page, to be saved.
}

export interface Explanation {
  type: "explanation";
  page?: string;
  error?: string;
}

/** Each has its sentence in the page. */
export type State =
  | "loading"
  | "starting"
  | "ready"
  | "compiling"
  | "running"
  | "explaining"
  | "stopped"
  | "empty"
  | "too-large"
  | "too-long"
  | "failed"
  | "not-loaded";

export type Reply =
  | Part
  | Result
  | Explanation
  | { type: "no-result" }
  | { type: "subtask"; number: number; score: number }
  | { type: "state"; state: State; share?: number }
  | { type: "alive" }
  | { type: "done" };

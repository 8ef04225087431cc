/** What the page and its worker say to each other. */

export type Language = "en" | "th";
export type InEach = Record<Language, string>;

export type Request =
  | { job: "check"; text: string; kind: string; subtask: number | undefined }
  | { job: "explain"; text: string; language: Language };

export interface Mark {
  line: number;
  message: InEach;
}

/** A finding, or the end of a report. */
export interface Part {
  html: InEach;
  marks: Mark[];
}

export interface Explanation {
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
  | { type: "state"; state: State; share?: number }
  | { type: "part"; part: Part }
  | { type: "explanation"; explanation: Explanation }
  | { type: "done" };

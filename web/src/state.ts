/**
 * All that the screen shows, apart from focus, scrolling and open folds, which are the browser's.
 * After each change, every view draws itself again from it. Drawing changes nothing.
 */
import type {
  Cell,
  ClassTable,
  Edit,
  Explanation,
  InEach,
  KeptRow,
  Language,
  Line,
  Opened,
  Opening,
  Part,
  Scope,
  Score,
} from "./replies.ts";

export interface Program {
  text: string;
  kind: string; // "c" or "c++".
  name: string; // Of the file that it was opened from, if any.
}

/** Version 4 of the stored formats has only the text, the kind and the time. */
export interface Draft extends Program {
  time: number;
  score?: number;
  subtask?: number; // That the score is of. 0 for all.
}

export interface Input {
  text: string;
  isOwn: boolean; // The student has written it, so an example must not wipe it out.
  earlier: string[]; // The student's own, the newest first.
}

/** The work on one request. */
export interface Job {
  progress: "running" | "done" | "stopped" | "failed";
  isBuilt?: boolean; // Its program has compiled.
}

type Start = "starting" | "ready" | "failed";

export interface Check extends Job {
  program: Program;
  scope: Scope;
  time: number;
  cells: Cell[]; // The newest first, as a later one may correct an earlier.
  parts: Part[]; // The findings come first.
  lines: Line[];
  score?: Score;
  edit?: Edit;
  report?: InEach;
}

export interface State {
  language: Language;
  python: Start;
  compiler: Start;
  bytes?: number; // That are here, while some are being fetched.
  complaint?: "empty" | "too-large" | "not-text" | "class-too-large"; // About the last action.
  isUnstored?: boolean;
  isOutOfDate?: boolean;
  wasKilled?: boolean;
  program: Program;
  drafts: Draft[];
  scope: Scope;
  isSuggested?: boolean; // The page chose the subtask, so it goes with this program alone.
  runInput: Input;
  explainInput: Input;
  student?: string;
  check?: Check;
  copied?: { onClipboard?: string }; // Once Copy is pressed. A browser may refuse the clipboard.
  run?: Job & { program: Program; input: string; part?: Part };
  explain?: Job & { input: string; explanation?: Explanation };
  marking?: Job;
  classTable?: ClassTable;
  openings: Opening[]; // Python has not taken these yet.
  opened: Opened[]; // What became of the latest.
  shownRow?: KeptRow; // Whose report the address names.
  isAskedToClear?: boolean;
  isClassUnstored?: boolean;
}

export const state: Readonly<State> = {
  language: "en",
  python: "starting",
  compiler: "starting",
  program: { text: "", kind: "c++", name: "" },
  drafts: [],
  scope: 0,
  runInput: { text: "", isOwn: false, earlier: [] },
  explainInput: { text: "", isOwn: false, earlier: [] },
  openings: [],
  opened: [],
};

const views: (() => void)[] = [];
let screen: "drawn" | "due" | "drawing" = "drawn";

export function drawWith(draw: () => void): void {
  views.push(draw);
  drawSoon();
}

export function change(changes: Partial<State>): void {
  changeIn(state, changes);
}

/** For a part of the state, such as a job. */
export function changeIn<Part extends object>(part: Part, changes: Partial<Part>): void {
  if (screen === "drawing") {
    throw new Error("A view has changed the state while it drew");
  }
  Object.assign(part, changes);
  drawSoon();
}

function drawSoon(): void {
  if (screen === "drawn") {
    screen = "due";
    queueMicrotask(() => {
      screen = "drawing";
      try {
        for (const draw of views) {
          draw();
        }
      } finally {
        screen = "drawn";
      }
    });
  }
}

export function isInEditor({ text, kind }: Program): boolean {
  return text === state.program.text && kind === state.program.kind;
}

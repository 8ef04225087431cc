/** All that the screen shows. Change it by `change`, and every view draws itself again from it. */
import type { Cell, Explanation, InEach, Part, Score } from "./messages.ts";

export interface Program {
  text: string;
  kind: string; // "c" or "c++".
  name: string; // Of the file that it was opened from, if any.
}

export interface Job {
  progress: "running" | "done" | "stopped" | "failed";
}

export interface Check extends Job {
  program: Program;
  subtask: number; // 0 for all.
  time: number;
  cells: Map<number, Cell>;
  parts: Part[];
  score?: Score;
  report?: InEach;
}

export interface State {
  hasPython: boolean;
  hasCompiler: boolean;
  bytes?: number; // That are here, while some are being fetched.
  trouble?: "not-loaded" | "out-of-date";
  complaint?: "empty" | "too-large" | "not-text" | "class-too-large"; // About the last action.
  isUnstored: boolean;
  isOutOfDate?: boolean;
  wasKilled: boolean;
  program: Program;
  subtask: number;
  isSuggested: boolean; // The page chose the subtask, so it goes with this program alone.
  check?: Check;
  copied?: { text: string; isOnClipboard: boolean };
  run?: Job & { program: Program; input: string; part?: Part };
  explain?: Job & { input: string; explanation?: Explanation };
  marking?: Job & { table?: InEach; rows: number; refusal?: InEach };
}

export const state: State = {
  hasPython: false,
  hasCompiler: false,
  isUnstored: false,
  wasKilled: false,
  program: { text: "", kind: "c++", name: "" },
  subtask: 0,
  isSuggested: false,
};

const views: (() => void)[] = [];
let isDue = false;

export function drawWith(draw: () => void): void {
  views.push(draw);
  change();
}

/** With no argument, it draws again after a job or a field has changed. */
export function change(changes: Partial<State> = {}): void {
  Object.assign(state, changes);
  if (!isDue) {
    isDue = true;
    queueMicrotask(() => {
      isDue = false;
      for (const draw of views) {
        draw();
      }
    });
  }
}

export function isInEditor({ text, kind }: Program): boolean {
  return text === state.program.text && kind === state.program.kind;
}

/**
 * The student's program as the browser keeps it, and all that were checked or replaced.
 * No other text can push a program out: one past the page's limit is never kept, and where room
 * is short, what is no program goes first.
 */
import { change, type Draft, type Program } from "../state.ts";
import { fits, follow, recall, recallList, remember } from "./storage.ts";

const MOST_EARLIER = 60;
const MOST_TOGETHER = 1_500_000; // Characters. A browser keeps about five million bytes.
const LEAST_CHARACTERS = 10;
const NEAR = 0.75; // The share of their lines that two near-copies have in common.
const SIGN_OF_A_PROGRAM = /#\s*include\b|\bmain\s*\(/;

export class Drafts {
  private stored = current().text;

  /** `ours` are the page's own programs, which need no keeping. */
  constructor(private readonly ours: (string | null | undefined)[]) {
    change({ program: current() });
    follow("earlier", () => change({ drafts: earlier() }));
  }

  save({ text, kind, name }: Program): void {
    // Another tab has written it, or the student will have to replace all that the editor holds.
    if (current().text !== this.stored || !fits(text)) {
      this.keep(current());
    }
    if (fits(text)) {
      remember("program", text);
      remember("kind", kind);
      remember("name", name);
      this.stored = text;
    }
  }

  /** One that is kept already stays in its place, so that the arrow keys can walk the list. */
  keep(program: Program): void {
    const { text } = program;
    const isKnown = () => [...this.ours, ...earlier().map((draft) => draft.text)].includes(text);
    if (fits(text) && text.trim().length >= LEAST_CHARACTERS && !isKnown()) {
      store([{ ...program, time: Date.now() }, ...earlier()]);
    }
  }

  /** A lower score takes the place of a higher one only if the same program got it on all subtasks. */
  noteScore({ text, kind }: Program, score: number, subtask: number): void {
    const isNews = (draft: Draft) =>
      draft.text === text && (score > (draft.score ?? -1) || (!subtask && kind === draft.kind));
    store(earlier().map((draft) => (isNews(draft) ? { ...draft, kind, score, subtask } : draft)));
  }
}

function current(): Program {
  const text = recall("program") ?? "";
  return { text, kind: recall("kind") ?? "c++", name: recall("name") ?? "" };
}

function earlier(): Draft[] {
  const drafts = recallList<Draft>("earlier").filter((draft) => typeof draft.text === "string");
  return drafts.map((draft) => ({ ...draft, name: draft.name ?? "" }));
}

function store(drafts: Draft[]): void {
  const size = () => drafts.reduce((sum, draft) => sum + draft.text.length, 0);
  while (drafts.length > MOST_EARLIER || size() > MOST_TOGETHER) {
    const spare = mayGo(drafts);
    const going = size() > MOST_TOGETHER ? longest(spare) : leastMissed(spare);
    drafts.splice(drafts.indexOf(going), 1);
  }
  remember("earlier", JSON.stringify(drafts));
}

/** The texts that are no programs. If there are none, all but the program with the best score. */
function mayGo(drafts: Draft[]): Draft[] {
  const others = drafts.filter((draft) => !draft.score && !SIGN_OF_A_PROGRAM.test(draft.text));
  const best = drafts.reduce((one, other) => ((other.score ?? 0) > (one.score ?? 0) ? other : one));
  return others.length > 0 ? others : drafts.filter((draft) => draft !== best || !best.score);
}

/** The oldest of them, if several are as long. */
function longest(drafts: Draft[]): Draft {
  return drafts.reduce((one, other) => (other.text.length >= one.text.length ? other : one));
}

/** The oldest that has a newer near-copy which scores no less. If there is none, the oldest. */
function leastMissed(drafts: Draft[]): Draft {
  const lines = drafts.map(linesOf);
  const isNear = (one: string[] = [], other: string[] = []) => {
    const others = new Set(other);
    return one.filter((line) => others.has(line)).length >= NEAR * one.length;
  };
  const isReplaced = (draft: Draft, at: number) =>
    drafts
      .slice(0, at)
      .some(
        (newer, of) => (newer.score ?? 0) >= (draft.score ?? 0) && isNear(lines[at], lines[of]),
      );
  return (drafts.filter(isReplaced).pop() ?? drafts.at(-1)) as Draft;
}

/** In pieces that end at a line's end or a semicolon, as some write a whole program in one line. */
export function linesOf(draft: Draft | undefined): string[] {
  const pieces = draft?.text.split(/[\n;]/).map((line) => line.trim());
  return pieces?.filter((line) => /\w/.test(line)) ?? [];
}

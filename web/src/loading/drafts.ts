/** The student's program as the browser keeps it, and all that were checked or replaced. */
import { change, type Draft, type Program } from "../state.ts";
import { follow, recall, recallList, remember } from "./storage.ts";

const MOST_EARLIER = 60;
const MOST_CHARACTERS = 1_500_000; // Of all together. A browser keeps about five million bytes.
const LEAST_CHARACTERS = 10;
const NEAR = 0.75; // The share of their lines that two near-copies have in common.

export class Drafts {
  private stored = current().text;

  /** `ours` are the page's own programs, which need no keeping. */
  constructor(private readonly ours: (string | null | undefined)[]) {
    change({ program: current() });
    follow("earlier", () => change({ drafts: earlier() }));
  }

  save({ text, kind, name }: Program): void {
    if (current().text !== this.stored) {
      this.keep(current()); // Another tab has written it.
    }
    remember("program", text);
    remember("kind", kind);
    remember("name", name);
    this.stored = text;
  }

  /** One that is kept already stays in its place, so that the arrow keys can walk the list. */
  keep(program: Program): void {
    const isKnown = [...this.ours, ...earlier().map((draft) => draft.text)].includes(program.text);
    if (program.text.trim().length >= LEAST_CHARACTERS && !isKnown) {
      store([{ ...program, time: Date.now() }, ...earlier()]);
    }
  }

  noteScore({ text, kind }: Program, score: number | undefined, subtask: number): void {
    const scored = (draft: Draft) => ({ ...draft, kind, score, subtask });
    store(earlier().map((draft) => (draft.text === text ? scored(draft) : draft)));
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
  while (drafts.length > MOST_EARLIER || (size() > MOST_CHARACTERS && drafts.length > 1)) {
    drafts.splice(leastMissed(drafts), 1);
  }
  remember("earlier", JSON.stringify(drafts));
}

/** The oldest that has a newer near-copy which scores no less. If there is none, the oldest. */
function leastMissed(drafts: Draft[]): number {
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
  const last = drafts.map(isReplaced).lastIndexOf(true);
  return last < 0 ? drafts.length - 1 : last;
}

/** In pieces that end at a line's end or a semicolon, as some write a whole program in one line. */
export function linesOf(draft: Draft | undefined): string[] {
  const pieces = draft?.text.split(/[\n;]/).map((line) => line.trim());
  return pieces?.filter((line) => /\w/.test(line)) ?? [];
}

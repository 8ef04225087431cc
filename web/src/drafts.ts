/** The student's program as the browser keeps it, and all that were checked or replaced. */
import { all, byId, language, recall, recallList, remember } from "./page.ts";
import { drawWith, isInEditor, type Program } from "./state.ts";

/** Version 4 of the stored formats has only the text, the kind and the time. */
interface Draft extends Program {
  time: number;
  score?: number;
  subtask?: number; // That the score is of. 0 for all.
}

const MOST_EARLIER = 60;
const MOST_CHARACTERS = 1_500_000; // Of all together. A browser keeps about five million bytes.
const LEAST_CHARACTERS = 10;
const NEAR = 0.75; // The share of their lines that two near-copies have in common.
const LONGEST_SIGN = 40;

export class Drafts {
  private readonly list = byId<HTMLSelectElement>("earlier");
  private shown: Draft[] = [];
  private drawn = "";
  private stored = recall("program") ?? "";

  constructor(onChoice: (draft: Program) => void) {
    this.list.onchange = () => {
      const draft = this.shown[this.list.selectedIndex - 1];
      if (draft) {
        onChoice({ text: draft.text, kind: draft.kind, name: draft.name });
      }
    };
    drawWith(() => this.draw());
  }

  current(): Program {
    const text = recall("program") ?? "";
    return { text, kind: recall("kind") ?? "c++", name: recall("name") ?? "" };
  }

  save({ text, kind, name }: Program): void {
    if (this.current().text !== this.stored) {
      this.keep(this.current()); // Another tab has written it.
    }
    remember("program", text);
    remember("kind", kind);
    remember("name", name);
    this.stored = text;
  }

  /** One that is kept already stays in its place, so that the arrow keys can walk the list. */
  keep(program: Program): void {
    const ours = [byId("example").dataset.text, ...all(".program code").map((e) => e.textContent)];
    const isKnown = [...ours, ...earlier().map((draft) => draft.text)].includes(program.text);
    if (program.text.trim().length >= LEAST_CHARACTERS && !isKnown) {
      store([{ ...program, time: Date.now() }, ...earlier()]);
    }
  }

  noteScore({ text, kind }: Program, score: number | undefined, subtask: number): void {
    const scored = (draft: Draft) => ({ ...draft, kind, score, subtask });
    store(earlier().map((draft) => (draft.text === text ? scored(draft) : draft)));
  }

  private draw(): void {
    const drawn = `${language()} ${recall("earlier")}`;
    if (drawn !== this.drawn) {
      this.drawn = drawn;
      this.shown = earlier();
      this.list.length = 1;
      this.shown.forEach((draft, at) => {
        this.list.add(new Option(label(draft, this.shown[at + 1])));
      });
    }
    this.list.selectedIndex = 1 + this.shown.findIndex(isInEditor);
    this.list.hidden = this.shown.length === 0;
  }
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
function linesOf(draft: Draft | undefined): string[] {
  const pieces = draft?.text.split(/[\n;]/).map((line) => line.trim());
  return pieces?.filter((line) => /\w/.test(line)) ?? [];
}

/** Its score, its time, and something to know it by: its file, and what is new in it. */
function label(draft: Draft, older: Draft | undefined): string {
  const when = new Date(draft.time).toLocaleString(language(), {
    month: "short",
    day: "numeric",
    hour: "2-digit",
    minute: "2-digit",
  });
  const known = new Set(linesOf(older));
  const own = linesOf(draft).filter((line) => !/^(#\s*include|using namespace)/.test(line));
  const sign = (own.find((line) => !known.has(line)) ?? own[0] ?? "").slice(0, LONGEST_SIGN);
  const most = all(`#points [data-subtask="${draft.subtask}"]`)[0]?.dataset.points ?? 100;
  const score = draft.score === undefined ? "" : `${draft.score} / ${most}`;
  return [score, when, draft.name, sign].filter(Boolean).join(" · ");
}

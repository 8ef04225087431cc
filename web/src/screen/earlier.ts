/** The list of earlier programs. */
import { linesOf } from "../loading/drafts.ts";
import { type Draft, drawWith, isInEditor, type Program, state } from "../state.ts";
import { all, byId } from "./elements.ts";

const LONGEST_SIGN = 40;

export function offerEarlier(onChoice: (draft: Program) => void): void {
  const list = byId<HTMLSelectElement>("earlier");
  let drawn = { drafts: state.drafts, language: "" };
  list.onchange = () => {
    const draft = state.drafts[list.selectedIndex - 1];
    if (draft) {
      onChoice({ text: draft.text, kind: draft.kind, name: draft.name });
    }
  };
  drawWith(() => {
    const { drafts, language } = state;
    if (drafts !== drawn.drafts || language !== drawn.language) {
      drawn = { drafts, language };
      list.length = 1;
      list.append(...drafts.map((draft, at) => new Option(label(draft, drafts[at + 1]))));
    }
    list.selectedIndex = 1 + drafts.findIndex(isInEditor);
    byId("earlier-label").hidden = drafts.length === 0;
  });
}

/** Its score, its time, and something to know it by: its file, and what is new in it. */
function label(draft: Draft, older: Draft | undefined): string {
  const when = new Date(draft.time).toLocaleString(state.language, {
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

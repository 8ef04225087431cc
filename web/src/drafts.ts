/** The student's program as the browser keeps it, and those that it has replaced. */
import { all, byId, language, recall, remember } from "./page.ts";

export interface Draft {
  text: string;
  kind: string;
  time: number;
}

const MOST_EARLIER = 20;

export class Drafts {
  private readonly list = byId<HTMLSelectElement>("earlier");
  private shown: Draft[] = [];
  private stored = recall("program") ?? "";

  constructor(onChoice: (draft: Draft) => void) {
    this.show();
    this.list.onchange = () => {
      const draft = this.shown[this.list.selectedIndex - 1];
      if (draft) {
        onChoice(draft);
      }
    };
  }

  save(text: string, kind: string): void {
    const other = recall("program") ?? "";
    if (other !== this.stored) {
      this.keep(other, recall("kind") ?? "c++"); // Another tab has written it.
    }
    remember("program", text);
    remember("kind", kind);
    this.stored = recall("program") ?? "";
  }

  /** Before it is replaced. The page's own programs are not kept: they would push others out. */
  keep(text: string, kind: string): void {
    const ours = [byId("example").dataset.text, ...all(".program code").map((e) => e.textContent)];
    if (text.trim() && !ours.includes(text)) {
      const others = earlier().filter((draft) => draft.text !== text);
      const drafts = [{ text, kind, time: Date.now() }, ...others];
      remember("earlier", JSON.stringify(drafts.slice(0, MOST_EARLIER)));
    }
    this.show();
  }

  show(): void {
    this.shown = earlier();
    this.list.length = 1;
    for (const { text, time } of this.shown) {
      const when = new Date(time).toLocaleString(language(), {
        dateStyle: "medium",
        timeStyle: "short",
      });
      const lines = this.list.dataset[language()] ?? "";
      this.list.add(
        new Option(`${when}, ${lines.replace("0", `${text.trim().split("\n").length}`)}`),
      );
    }
    this.list.selectedIndex = 0;
    this.list.hidden = this.shown.length === 0;
  }
}

function earlier(): Draft[] {
  try {
    return JSON.parse(recall("earlier") ?? "[]").filter((draft: Draft) => draft.text);
  } catch {
    return [];
  }
}

/** The view that checks a program, or runs it on one input. */
import { Drafts } from "./drafts.ts";
import { Editor } from "./editor.ts";
import type { Engine } from "./engine.ts";
import type { Mark, Reply } from "./messages.ts";
import { byId, inEachLanguage, isFitToSend, language, recall, remember } from "./page.ts";
import { Scoreboard } from "./scoreboard.ts";

export class Checking {
  private readonly editor: Editor;
  private readonly drafts = new Drafts((draft) => this.open(draft.text, draft.kind));
  private readonly scoreboard = new Scoreboard();
  private readonly kind = byId<HTMLSelectElement>("kind");
  private readonly subtask = byId<HTMLSelectElement>("subtask");
  private readonly input = byId<HTMLTextAreaElement>("run-input");
  private marks: Mark[] = [];
  private checked: string | undefined; // The program that the report is about.
  private isSuggested = false; // The page chose the subtask, so it goes with this program alone.

  constructor(private readonly engine: Engine) {
    const onChange = (isReplaced: boolean) => this.onChange(isReplaced);
    this.editor = new Editor(byId("editor"), recall("program") ?? "", onChange, () => this.check());
    this.kind.value = recall("kind") ?? "c++";
    this.subtask.value = recall("subtask") ?? "";
    this.input.value = recall("run-input") ?? this.input.value;
    this.input.oninput = () => remember("run-input", this.input.value);
    this.kind.onchange = () => this.onChange(false);
    this.subtask.onchange = () => this.choose(this.subtask.value, false);
    byId("check").onclick = () => this.check();
    byId("run").onclick = () => this.run(this.input.value);
    byId("check-all").onclick = () => this.checkOn("");
    byId("example").onclick = () => {
      this.open(byId("example").dataset.text ?? "", "c++");
      this.checkOn("3");
    };
    const file = byId<HTMLInputElement>("file");
    byId("open").onclick = () => file.click();
    file.onchange = async () => {
      const chosen = file.files?.[0];
      if (chosen && isFitToSend(chosen.size)) {
        const text = decoded(new Uint8Array(await chosen.arrayBuffer()));
        this.open(text, chosen.name.endsWith(".c") ? "c" : "c++");
      }
      file.value = "";
    };
  }

  open(text: string, kind: string): void {
    this.drafts.keep(this.editor.text, this.kind.value);
    this.kind.value = kind;
    this.editor.text = text;
    this.engine.drop();
    this.clear();
    byId("run-result").replaceChildren();
  }

  choose(subtask: string, isSuggested: boolean): void {
    this.subtask.value = subtask;
    this.isSuggested = isSuggested;
    remember("subtask", isSuggested ? "" : subtask);
  }

  checkOn(subtask: string): void {
    this.choose(subtask, true);
    this.check();
  }

  run(input: string): void {
    const { text } = this.editor;
    const result = byId("run-result");
    this.input.value = input;
    byId<HTMLDetailsElement>("try").open = true;
    result.replaceChildren();
    if (isFitToSend(text.trim() ? Math.max(text.length, input.length) : 0)) {
      this.engine.ask(["run", text, this.kind.value, input], (reply) => {
        if (reply.type === "part") {
          result.replaceChildren(...inEachLanguage(reply.html, "innerHTML"));
          result.classList.toggle("old", text !== this.editor.text);
          result.scrollIntoView({ block: "nearest" });
        }
      });
    }
  }

  /** After a change of language. */
  refresh(): void {
    this.editor.mark(this.marks, language());
    this.drafts.show();
  }

  private get program(): string {
    return `${this.kind.value}\n${this.editor.text}`;
  }

  private onChange(isReplaced: boolean): void {
    this.drafts.save(this.editor.text, this.kind.value);
    if (isReplaced && this.isSuggested) {
      this.choose("", false);
    }
    byId("run-result").classList.add("old");
    this.markIfOld();
  }

  private markIfOld(): void {
    const isOld = this.checked !== undefined && this.checked !== this.program;
    byId("old").hidden = !isOld;
    byId("results").classList.toggle("old", isOld);
  }

  private clear(): void {
    byId("report").replaceChildren();
    this.scoreboard.clear();
    this.checked = undefined;
    this.marks = [];
    this.markIfOld();
    this.refresh();
  }

  private check(): void {
    const { text } = this.editor;
    if (isFitToSend(text.trim() ? text.length : 0)) {
      const subtask = Number(this.subtask.value) || undefined;
      this.clear();
      this.checked = this.program;
      this.scoreboard.start(subtask);
      this.engine.ask(["check", text, this.kind.value, subtask], (reply) => this.show(reply));
    }
    byId("check-side").scrollIntoView({ block: "nearest" });
  }

  private show(reply: Reply): void {
    if (reply.type === "subtask") {
      this.scoreboard.showSubtask(reply.number, reply.score);
    } else if (reply.type === "result") {
      this.scoreboard.showResult(reply);
    } else if (reply.type === "no-result") {
      this.scoreboard.clear();
    } else if (reply.type === "part") {
      byId("report").append(...inEachLanguage(reply.html, "innerHTML"));
      if (reply.marks.length > 0 && this.checked === this.program) {
        this.marks.push(...reply.marks);
        this.refresh();
      }
    }
  }
}

/** As editors on Windows save it: in UTF-8, UTF-16 or the Thai code page. */
function decoded(bytes: Uint8Array): string {
  const wide = { 255: "utf-16le", 254: "utf-16be" }[bytes[0] ?? 0];
  try {
    return new TextDecoder(wide ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-874").decode(bytes);
  }
}

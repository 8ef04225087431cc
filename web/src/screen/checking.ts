/** The view that checks a program, or runs it on one input. */
import { Drafts } from "../loading/drafts.ts";
import { fits, recall, remember } from "../loading/storage.ts";
import { noteChecking } from "../loading/visits.ts";
import type { Reply, Scope } from "../replies.ts";
import type { Check, Program, State } from "../state.ts";
import { change, changeIn, drawWith, isInEditor, state } from "../state.ts";
import type { Engine } from "../workers/engine.ts";
import { offerEarlier } from "./earlier.ts";
import { Editor } from "./editor.ts";
import { all, byId, download, fill, isFitToSend } from "./elements.ts";
import { InputField } from "./inputs.ts";
import { offerOpening } from "./opening.ts";

const EXAMPLE = byId("example").dataset.text ?? "";
const OF_THE_LESSON = all(".program code").map((code) => code.textContent);

export class Checking {
  private readonly drafts = new Drafts([EXAMPLE, ...OF_THE_LESSON]);
  private readonly input = new InputField("run-input", state.runInput);
  private readonly kind = byId<HTMLSelectElement>("kind");
  private readonly subtask = byId<HTMLSelectElement>("subtask");
  private readonly editor: Editor;

  constructor(private readonly engine: Engine) {
    change({ scope: scopeNamed(recall("subtask")) });
    const onChange = (text: string, isReplaced: boolean) => this.onEdit(text, isReplaced);
    this.editor = new Editor(byId("editor"), state.program.text, onChange, () => this.check());
    offerEarlier((draft) => this.open(draft));
    this.kind.onchange = () => this.take({ ...state.program, kind: this.kind.value });
    this.subtask.onchange = () => this.choose(scopeNamed(this.subtask.value), false);
    byId("check").onclick = () => this.check();
    byId("run").onclick = () => this.run(state.runInput.text);
    byId("example").onclick = () => {
      this.open({ text: EXAMPLE, kind: "c++", name: "" });
      this.checkOn("3");
    };
    byId("save-program").onclick = () => {
      const { text, kind } = state.program;
      download(kind === "c" ? "minreq.c" : "minreq.cpp", text, "application/octet-stream");
    };
    offerOpening((program) => this.open(program));
    drawWith(() => this.draw());
  }

  open(program: Program): void {
    this.putAside();
    this.take({ ...program, text: program.text.replace(/\r\n?/g, "\n") });
  }

  /** The program that had the points which the last edit has lost. */
  bringBack(): void {
    const earlier = state.check?.edit?.earlier;
    if (earlier) {
      const name = state.drafts.find((draft) => draft.text === earlier.text)?.name ?? "";
      this.open({ ...earlier, name });
    }
  }

  /** An exercise stays chosen for a pasted program, which is most likely the next try at it. */
  suggest(name: string): void {
    const scope = scopeNamed(name);
    this.choose(scope, typeof scope === "number");
  }

  checkOn(name: string): void {
    this.suggest(name);
    this.check();
  }

  run(input: string): void {
    const { program, scope } = state;
    const { text, kind, name } = program;
    this.input.show(input);
    byId<HTMLDetailsElement>("try").open = true;
    if (isFitToSend(text, input)) {
      const run: State["run"] = { progress: "running", program, input };
      this.engine.stop(state.run);
      this.engine.ask(run, ["run", text, kind, name, input, scope], (reply) => {
        if (reply.type === "part") {
          changeIn(run, { part: reply });
          setTimeout(() => byId("run-result").scrollIntoView({ block: "nearest" }));
        }
      });
      change({ run });
    }
  }

  private choose(scope: Scope, isSuggested: boolean): void {
    change({ scope, isSuggested });
    remember("subtask", isSuggested || !scope ? "" : String(scope));
  }

  private onEdit(text: string, isReplaced: boolean): void {
    if (isReplaced) {
      this.putAside();
    }
    this.take({ ...state.program, text, name: isReplaced ? "" : state.program.name });
  }

  /** Another program is about to take its place. */
  private putAside(): void {
    this.drafts.keep(state.program);
    if (state.isSuggested && state.program.text) {
      this.choose(0, false);
    }
  }

  private take(program: Program): void {
    change({ program, complaint: fits(program.text) ? undefined : "too-large" });
    this.drafts.save(program);
  }

  private async check(): Promise<void> {
    const { program, scope } = state;
    if (isFitToSend(program.text)) {
      const time = Date.now();
      const check: Check = {
        progress: "running",
        program,
        scope,
        time,
        cells: [],
        parts: [],
        lines: [],
      };
      this.drafts.keep(program);
      this.engine.stop(state.check);
      change({ check, wasKilled: false, copied: undefined });
      queueMicrotask(showResults);
      noteChecking();
      const { text, kind, name } = program;
      await this.engine.ask(check, ["check", text, kind, name, scope], (reply) =>
        this.hear(check, reply),
      );
      noteChecking();
    }
  }

  private hear(check: Check, reply: Reply): void {
    if (reply.type === "subtask") {
      changeIn(check, { cells: [reply, ...check.cells] });
    } else if (reply.type === "part") {
      changeIn(check, { parts: [...check.parts, reply] });
    } else if (reply.type === "line") {
      changeIn(check, { lines: [...check.lines, reply] });
    } else if (reply.type === "edit") {
      changeIn(check, { edit: reply });
    } else if (reply.type === "report") {
      changeIn(check, { report: reply.html });
    } else if (reply.type === "score") {
      changeIn(check, { score: reply });
      if (typeof check.scope === "number" && typeof reply.points === "number") {
        this.drafts.noteScore(check.program, reply.points, check.scope);
      }
    }
  }

  private draw(): void {
    const { program, scope, check, run } = state;
    this.editor.show(program.text);
    this.kind.value = program.kind;
    this.subtask.value = scope ? String(scope) : "";
    if (check && isInEditor(check.program)) {
      this.editor.mark([...check.parts, ...check.lines].flatMap((part) => part.marks));
    } else if (run?.part && isInEditor(run.program)) {
      this.editor.mark(run.part.marks);
    }
    const isOld = !!run?.part && !(isInEditor(run.program) && run.input === state.runInput.text);
    fill(byId("run-result"), [run?.part?.html], "innerHTML");
    byId("run-result").classList.toggle("old", isOld);
    byId("run-old").hidden = !isOld;
  }
}

/** From a value of the list. Any other name stands for all subtasks. */
function scopeNamed(name = ""): Scope {
  const isListed = all<HTMLOptionElement>("#subtask option").some((each) => each.value === name);
  return isListed && name ? Number(name) || name : 0;
}

/** Where they stand below the editor, and not beside it. */
function showResults(): void {
  const side = byId("check-side");
  const isBelow = side.offsetLeft < innerWidth / 3;
  side.scrollIntoView({ block: isBelow ? "start" : "nearest" });
}

/** The view that checks a program, or runs it on one input. */
import { Drafts } from "./drafts.ts";
import { Editor } from "./editor.ts";
import type { Engine } from "./engine.ts";
import { InputField } from "./inputs.ts";
import type { Reply } from "./messages.ts";
import { programIn } from "./opening.ts";
import { byId, download, fill, isFitToSend, recall, remember } from "./page.ts";
import {
  type Check,
  change,
  drawWith,
  isInEditor,
  type Program,
  type State,
  state,
} from "./state.ts";

export class Checking {
  private readonly drafts = new Drafts((draft) => this.open(draft));
  private readonly input = new InputField("run-input");
  private readonly kind = byId<HTMLSelectElement>("kind");
  private readonly subtask = byId<HTMLSelectElement>("subtask");
  private readonly editor: Editor;

  constructor(private readonly engine: Engine) {
    change({ program: this.drafts.current(), subtask: Number(recall("subtask")) || 0 });
    const onChange = (text: string, isReplaced: boolean) => this.onEdit(text, isReplaced);
    this.editor = new Editor(byId("editor"), state.program.text, onChange, () => this.check());
    this.kind.onchange = () => this.take({ ...state.program, kind: this.kind.value });
    this.subtask.onchange = () => this.choose(Number(this.subtask.value), false);
    byId("check").onclick = () => this.check();
    byId("run").onclick = () => this.run(this.input.text);
    byId("example").onclick = () => {
      this.open({ text: byId("example").dataset.text ?? "", kind: "c++", name: "" });
      this.checkOn(3);
    };
    byId("save-program").onclick = () => {
      const { text, kind } = state.program;
      download(kind === "c" ? "minreq.c" : "minreq.cpp", text, "application/octet-stream");
    };
    const file = byId<HTMLInputElement>("file");
    byId("open").onclick = () => file.click();
    file.onchange = async () => {
      const program = file.files?.[0] && (await programIn(file.files[0]));
      if (program) {
        this.open(program);
      }
      file.value = "";
    };
    drawWith(() => this.draw());
  }

  open(program: Program): void {
    this.drafts.keep(state.program);
    this.editor.text = program.text;
    this.take({ ...program, text: this.editor.text });
  }

  choose(subtask: number, isSuggested: boolean): void {
    change({ subtask, isSuggested });
    remember("subtask", isSuggested || !subtask ? "" : String(subtask));
  }

  checkOn(subtask: number): void {
    this.choose(subtask, true);
    this.check();
  }

  run(input: string): void {
    const { program } = state;
    this.input.show(input);
    byId<HTMLDetailsElement>("try").open = true;
    if (isFitToSend(program.text, input)) {
      const run: State["run"] = { progress: "running", program, input };
      this.engine.stop(state.run);
      this.engine.ask(run, ["run", program.text, program.kind, program.name, input], (reply) => {
        if (reply.type === "part") {
          run.part = reply;
          setTimeout(() => byId("run-result").scrollIntoView({ block: "nearest" }));
        }
      });
      change({ run });
    }
  }

  private onEdit(text: string, isReplaced: boolean): void {
    if (isReplaced) {
      this.drafts.keep(state.program);
    }
    if (isReplaced && state.isSuggested) {
      this.choose(0, false);
    }
    this.take({ ...state.program, text, name: isReplaced ? "" : state.program.name });
  }

  private take(program: Program): void {
    change({ program, complaint: undefined });
    this.drafts.save(program);
  }

  private check(): void {
    const { program, subtask } = state;
    if (isFitToSend(program.text)) {
      const time = Date.now();
      const cells = new Map();
      const check: Check = { progress: "running", program, subtask, time, cells, parts: [] };
      this.drafts.keep(program);
      this.engine.stop(state.check);
      this.engine.ask(
        check,
        ["check", program.text, program.kind, program.name, subtask],
        (reply) => this.hear(check, reply),
      );
      change({ check, wasKilled: false, copied: undefined });
      queueMicrotask(showResults);
    }
  }

  private hear(check: Check, reply: Reply): void {
    if (reply.type === "subtask") {
      check.cells.set(reply.number, reply);
    } else if (reply.type === "part") {
      check.parts.push(reply);
    } else if (reply.type === "report") {
      check.report = reply.html;
    } else if (reply.type === "score") {
      check.score = reply;
      this.drafts.noteScore(check.program, reply.points, check.subtask);
    }
  }

  private draw(): void {
    const { program, subtask, check, run } = state;
    this.kind.value = program.kind;
    this.subtask.value = subtask ? String(subtask) : "";
    if (check && isInEditor(check.program)) {
      this.editor.mark(check.parts.flatMap((part) => part.marks));
    } else if (run?.part && isInEditor(run.program)) {
      this.editor.mark(run.part.marks);
    }
    const isOld = !!run?.part && !(isInEditor(run.program) && run.input === this.input.text);
    fill(byId("run-result"), [run?.part?.html], "innerHTML");
    byId("run-result").classList.toggle("old", isOld);
    byId("run-old").hidden = !isOld;
  }
}

/** Where they stand below the editor, and not beside it. */
function showResults(): void {
  const side = byId("check-side");
  const isBelow = side.offsetLeft < innerWidth / 3;
  side.scrollIntoView({ block: isBelow ? "start" : "nearest" });
}

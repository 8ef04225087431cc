/** The view that checks a program. */
import { Editor } from "./editor.ts";
import type { Engine } from "./engine.ts";
import type { Mark, Part } from "./messages.ts";
import { byId, isFitToSend, language, recall, remember } from "./page.ts";

export class Checking {
  private readonly editor: Editor;
  private readonly kind = byId<HTMLSelectElement>("kind");
  private readonly subtask = byId<HTMLSelectElement>("subtask");
  private marks: Mark[] = [];

  constructor(private readonly engine: Engine) {
    const save = () => this.save();
    this.editor = new Editor(byId("editor"), recall("program") ?? "", save, () => this.check());
    this.kind.value = recall("kind") ?? "c++";
    this.subtask.value = recall("subtask") ?? "";
    this.kind.onchange = this.subtask.onchange = save;
    byId("check").onclick = () => this.check();
    byId("example").onclick = () => {
      this.open(byId("example").dataset.text ?? "", "c++", "3");
      this.check();
    };
    const file = byId<HTMLInputElement>("file");
    byId("open").onclick = () => file.click();
    file.onchange = async () => {
      const chosen = file.files?.[0];
      if (chosen && isFitToSend(chosen.size)) {
        const text = decoded(new Uint8Array(await chosen.arrayBuffer()));
        this.open(text, chosen.name.endsWith(".c") ? "c" : "c++", this.subtask.value);
      }
      file.value = "";
    };
  }

  open(text: string, kind: string, subtask: string): void {
    this.kind.value = kind;
    this.subtask.value = subtask;
    this.editor.text = text;
    this.clear();
  }

  showMarks(): void {
    this.editor.mark(this.marks, language());
  }

  private save(): void {
    remember("program", this.editor.text);
    remember("kind", this.kind.value);
    remember("subtask", this.subtask.value);
  }

  private clear(): void {
    byId("report").replaceChildren();
    this.marks = [];
    this.showMarks();
  }

  private check(): void {
    const { text } = this.editor;
    byId("check-side").scrollIntoView({ block: "nearest" });
    if (!isFitToSend(text.trim() ? text.length : 0)) {
      return;
    }
    this.clear();
    byId("welcome").hidden = true;
    const subtask = Number(this.subtask.value) || undefined;
    this.engine.ask({ job: "check", text, kind: this.kind.value, subtask }, (reply) => {
      if (reply.type === "part") {
        this.show(reply.part, text);
      }
    });
  }

  private show(part: Part, checked: string): void {
    for (const [name, html] of Object.entries(part.html)) {
      const element = document.createElement("div");
      element.dataset.language = name;
      element.innerHTML = html; // The package's templates have escaped all that is the student's.
      byId("report").append(element);
    }
    if (part.marks.length > 0 && checked === this.editor.text) {
      this.marks.push(...part.marks);
      this.showMarks();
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

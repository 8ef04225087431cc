/** The coach's view. It hands the files to the package, which finds, judges and shows the class. */

import { change, changeIn, drawWith, type State, state } from "../state.ts";
import type { Engine } from "../workers/engine.ts";
import { all, byId, download, fill } from "./elements.ts";

const MOST_BYTES = Number(document.body.dataset.mostOfClass);

export function offerMarking(engine: Engine): void {
  for (const id of ["class-files", "class-folder"]) {
    const chooser = byId<HTMLInputElement>(id);
    byId(`open-${id}`).onclick = () => chooser.click();
    chooser.onchange = async () => {
      await mark(engine, [...(chooser.files ?? [])]);
      chooser.value = "";
    };
  }
  for (const button of all("[data-save]")) {
    const { save = "", name = "" } = button.dataset;
    button.onclick = () =>
      engine.ask({ progress: "running" }, ["save", save, state.language], (reply) => {
        if (reply.type === "file") {
          download(name, reply.bytes, "application/octet-stream");
        }
      });
  }
  drawWith(() => {
    const { marking } = state;
    fill(byId("class-table"), [marking?.table], "innerHTML");
    fill(byId("class-refusal"), [marking?.refusal], "textContent");
    byId("class-refusal").hidden = !marking?.refusal;
    byId("class-saving").hidden = !marking?.rows || marking.progress === "failed";
  });
}

async function mark(engine: Engine, chosen: File[]): Promise<void> {
  const isTooLarge = chosen.reduce((sum, file) => sum + file.size, 0) > MOST_BYTES;
  change({ complaint: isTooLarge ? "class-too-large" : undefined });
  if (isTooLarge || chosen.length === 0) {
    return;
  }
  const files: [string, Uint8Array][] = [];
  for (const file of chosen) {
    // One that cannot be read is handed over empty, so that it is still named.
    const bytes = await file.arrayBuffer().catch(() => new ArrayBuffer(0));
    files.push([file.webkitRelativePath || file.name, new Uint8Array(bytes)]);
  }
  const marking: State["marking"] = { progress: "running", rows: 0 };
  engine.stop(state.marking);
  engine.ask(marking, ["mark", files], (reply) => {
    if (reply.type === "table") {
      changeIn(marking, { table: reply.html, rows: reply.rows });
    } else if (reply.type === "refusal") {
      changeIn(marking, { refusal: reply.words });
    }
  });
  change({ marking });
}

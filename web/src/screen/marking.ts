/** The coach's view. The package finds, judges and words the class, and the browser keeps it. */

import * as kept from "../loading/kept_class.ts";
import type { Opening, Reply, Request } from "../replies.ts";
import { change, drawWith, type Job, state } from "../state.ts";
import type { Engine } from "../workers/engine.ts";
import { all, byId, download, fill } from "./elements.ts";

const MOST_BYTES = Number(document.body.dataset.mostOfClass);

export function offerMarking(engine: Engine): void {
  for (const id of ["class-files", "class-folder"]) {
    const chooser = byId<HTMLInputElement>(id);
    byId(`open-${id}`).onclick = () => chooser.click();
    chooser.onchange = async () => {
      await add(engine, [...(chooser.files ?? [])]);
      chooser.value = "";
    };
  }
  byId("go-on").onclick = () => mark(engine, true);
  byId("new-class").onclick = () => askToClear(true, "keep-class");
  byId("keep-class").onclick = () => askToClear(false, "new-class");
  byId("clear-class").onclick = () => clear(engine);
  for (const button of all("[data-save]")) {
    button.onclick = () => save(engine, button.dataset.save ?? "", button.dataset.name ?? "");
  }
  byId("class-table").onclick = ({ target }) => {
    if (!(target as Element).closest("a") && getSelection()?.isCollapsed !== false) {
      (target as Element).closest("tr")?.querySelector("a")?.click();
    }
  };

  const showKept = async () => change({ classTable: await kept.recallTable() });
  kept.followOtherTabs(() => {
    engine.stop(state.marking);
    change({ marking: undefined, opened: [] });
    showKept();
  });
  showKept();
  drawWith(draw);
}

function draw(): void {
  const { classTable: table, opened } = state;
  const isRunning = state.marking?.progress === "running";
  const isUnfinished = Boolean(table?.unreached) || state.openings.length > 0;
  fill(byId("class-table"), [table?.html], "innerHTML");
  byId("class-table").classList.toggle("running", isRunning);
  for (const [id, isRefused] of [
    ["class-refusal", true],
    ["class-added", false],
  ] as const) {
    const words = opened.filter((each) => each.isRefused === isRefused).map((each) => each.words);
    fill(byId(id), words, "textContent");
    byId(id).hidden = words.length === 0;
  }
  byId("go-on").hidden = isRunning || !isUnfinished;
  byId("new-class").hidden = !(table || isUnfinished);
  byId("class-clearing").hidden = !state.isAskedToClear;
  byId("class-saving").hidden = !table || (isRunning && !table.marked);
  byId("class-about").hidden = Boolean(table);
  byId("class-kept").hidden = !table || Boolean(state.isClassUnstored);
  byId("class-unstored").hidden = !state.isClassUnstored;
}

async function add(engine: Engine, chosen: File[]): Promise<void> {
  const isTooLarge = chosen.reduce((sum, file) => sum + file.size, 0) > MOST_BYTES;
  change({ complaint: isTooLarge ? "class-too-large" : undefined });
  if (isTooLarge || chosen.length === 0) {
    return;
  }
  const opening: Opening = [];
  for (const file of chosen) {
    const bytes = await file.arrayBuffer().catch(() => undefined);
    opening.push([file.webkitRelativePath || file.name, bytes && new Uint8Array(bytes)]);
  }
  change({ openings: [...state.openings, opening] });
  await mark(engine, false);
}

/** It takes the place of a marking that is under way, and goes on with that one's work too. */
async function mark(engine: Engine, isAskedToGoOn: boolean): Promise<void> {
  const turn = await kept.takeTurn();
  const room = await kept.recallClass();
  const goesOn = isAskedToGoOn || state.marking?.progress === "running";
  const marking: Job = { progress: "running" };
  engine.stop(state.marking);
  change({ marking, opened: [], isAskedToClear: false });
  const request: Request = ["mark", room, state.openings, goesOn];
  engine.ask(marking, request, follower(marking, turn)).then(() => {
    if (marking.progress === "failed") {
      change({ openings: [] }); // They may be too much for this browser, and would fail each try.
    }
  });
}

/** Files stay among the openings until their rows are kept, so that no Stop can lose them. */
function follower(marking: Job, turn: kept.Turn): (reply: Reply) => Promise<void> {
  const due = [...state.openings];
  let isKept = Promise.resolve(true);
  return async (reply) => {
    if (marking.progress === "running" && reply.type === "class") {
      isKept = kept.keep(turn, reply);
      change({ classTable: reply.table });
    } else if (marking.progress === "running" && reply.type === "opened") {
      const opening = due.shift();
      change({ opened: [...state.opened, reply] });
      if (reply.isRefused || (await isKept)) {
        change({ openings: state.openings.filter((each) => each !== opening) });
      }
    }
  };
}

function askToClear(isAskedToClear: boolean, focus: string): void {
  change({ isAskedToClear });
  queueMicrotask(() => byId(focus).focus());
}

async function clear(engine: Engine): Promise<void> {
  engine.stop(state.marking);
  change({ marking: undefined, openings: [], opened: [], isAskedToClear: false });
  await kept.forgetClass();
  change({ classTable: undefined });
  byId("open-class-files").focus();
}

async function save(engine: Engine, kind: string, name: string): Promise<void> {
  const room = await kept.recallClass();
  engine.ask({ progress: "running" }, ["save", room, kind, state.language], (reply) => {
    if (reply.type === "file") {
      download(name, reply.bytes, "application/octet-stream");
    }
  });
}

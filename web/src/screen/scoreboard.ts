/** The result of a check: the score, each subtask's points, and the findings. */
import type { Cell } from "../replies.ts";
import { type Check, isInEditor, state } from "../state.ts";
import { all, byId, fill } from "./elements.ts";

export function drawScoreboard(): void {
  const { check } = state;
  const isOld = check !== undefined && !isInEditor(check.program);
  byId("old").hidden = byId("older").hidden = !isOld;
  byId("results").classList.toggle("old", isOld);
  byId("check-title").hidden = byId("results").hidden = byId("scoreboard").hidden = !check;
  fill(byId("edit"), [check?.edit?.html], "innerHTML");
  fill(byId("report"), check?.parts.map((part) => part.html) ?? [], "innerHTML");
  for (const { of, html } of check?.lines ?? []) {
    for (const language of ["en", "th"] as const) {
      // Only this part is filled, so that a reader keeps the place in the finding.
      const part = all(`#report [data-language=${language}] .line`)[of];
      if (part && !part.firstElementChild) {
        part.innerHTML = html[language];
      }
    }
  }

  const score = byId("score");
  score.hidden = !check?.score;
  score.className = `lead ${check?.score?.colour ?? ""}`;
  fill(score, [check?.score?.words], "textContent");
  if (check?.score?.points === undefined) {
    delete score.dataset.score;
  } else {
    score.dataset.score = String(check.score.points);
  }

  const cells = all("#points li");
  for (const element of cells) {
    const number = Number(element.dataset.subtask);
    const cell = check?.cells.find((each) => each.number === number);
    const [points, style] = check ? looks(check, cell) : ["", ""];
    element.hidden = !!check?.scope && check.scope !== number;
    element.className = element.hidden ? "" : style;
    element.querySelector("b")?.replaceChildren(points);
    fill(element.querySelector("i") as HTMLElement, [cell?.words], "textContent");
  }
  const scope = check?.scope ?? 0;
  const subtask = typeof scope === "number" ? scope : 0;
  byId("after-score").hidden = !check?.report;
  byId("check-all").hidden = !scope;
  byId("check-all").classList.toggle("main", subtask > 0); // Numbers would pass no subtask.
  byId("check-next").hidden = !subtask || subtask === cells.length;
  byId("check-next").dataset.check = String(subtask + 1);
}

function looks(check: Check, cell: Cell | undefined): [points: string, style: string] {
  if (cell?.points !== undefined) {
    return [String(cell.points), cell.points ? "earned" : "F"];
  }
  if (check.score?.points === 0) {
    return ["0", "F"]; // It does not compile.
  }
  return check.progress === "running" && !cell ? ["…", "waiting"] : ["?", "unknown"];
}

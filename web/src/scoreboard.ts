/** The score, each subtask's points, and the report to save. */
import type { Result } from "./messages.ts";
import { all, byId, inEachLanguage, language } from "./page.ts";

export class Scoreboard {
  private readonly board = byId("scoreboard");
  private readonly score = byId("score");
  private result: Result | undefined;
  private subtask: number | undefined;

  constructor() {
    byId("save").onclick = () => this.save();
  }

  start(subtask: number | undefined): void {
    this.clear();
    this.subtask = subtask;
    this.board.hidden = false;
    for (const cell of all("#points li")) {
      cell.hidden = subtask !== undefined && Number(cell.dataset.subtask) !== subtask;
      this.fill(cell, "…", "waiting");
    }
  }

  clear(): void {
    this.result = undefined;
    this.board.hidden = byId("after-score").hidden = this.score.hidden = true;
    this.score.replaceChildren();
    delete this.score.dataset.score;
  }

  showSubtask(number: number, score: number): void {
    for (const cell of all(`#points [data-subtask="${number}"]`)) {
      this.fill(cell, String(score), score ? "earned" : "F");
    }
  }

  /** Only a program that is right on all subtasks is green. */
  showResult(result: Result): void {
    this.result = result;
    for (const cell of all("#points .waiting")) {
      this.fill(cell, "0", "F"); // It does not compile.
    }
    const verdict = this.subtask === undefined ? "P" : "";
    this.score.className = `lead ${result.isRight ? verdict : "F"}`;
    this.score.replaceChildren(...inEachLanguage(result.words, "textContent"));
    this.score.dataset.score = String(result.score);
    this.score.hidden = byId("after-score").hidden = false;
    byId("check-all").hidden = this.subtask === undefined;
  }

  private fill(cell: HTMLElement, points: string, style: string): void {
    cell.className = style;
    cell.querySelector("b")?.replaceChildren(points);
  }

  private save(): void {
    const html = this.result?.report[language()] ?? "";
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([html], { type: "text/html" }));
    link.download = "minreq-report.html";
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  }
}

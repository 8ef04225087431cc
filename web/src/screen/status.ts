/** What is going on. Each job has its own status and its own Stop. The foot is about the page. */
import { TOTAL_BYTES } from "../loading/downloads.ts";
import { change, drawWith, type Job, state } from "../state.ts";
import type { Engine } from "../workers/engine.ts";
import { all, byId } from "./elements.ts";

const JOBS = ["check", "run", "explain", "marking"] as const;
type JobName = (typeof JOBS)[number];

export function showStatus(engine: Engine): void {
  for (const name of JOBS) {
    for (const button of all(`[data-stop=${name}]`)) {
      button.onclick = () => {
        engine.stop(state[name]);
        change({ complaint: undefined });
      };
    }
  }
  byId("start-again").onclick = () => engine.load();
  drawWith(() => {
    JOBS.forEach(drawJob);
    drawPage();
  });
}

/** Each has its sentence in the page, but for "done". */
function stageOf(name: JobName, job: Job): string {
  if (job.progress !== "running") {
    return job.progress;
  }
  if (state.python !== "ready" || (name !== "explain" && state.compiler !== "ready")) {
    return "waiting";
  }
  if (name === "explain" || name === "marking") {
    return "running";
  }
  if (name === "check" && state.check?.score && !state.check.report) {
    return "looking";
  }
  return job.isBuilt ? "running" : "compiling";
}

function drawJob(name: JobName): void {
  const job = state[name];
  const stage = job ? stageOf(name, job) : "done";
  const status = byId(`${name}-status`);
  status.dataset.progress = job?.progress ?? "done";
  for (const line of all(`#${status.id} [data-stage]`)) {
    line.hidden = line.dataset.stage !== stage;
  }
  for (const button of all<HTMLButtonElement>(`[data-stop=${name}]`)) {
    button.disabled = job?.progress !== "running";
  }
}

function stateOfPage(): string {
  const parts = [state.python, state.compiler];
  if (parts.includes("failed")) {
    return "failed";
  }
  if (state.bytes !== undefined) {
    return "loading";
  }
  return parts.includes("starting") ? "starting" : "ready";
}

function drawPage(): void {
  const shown = stateOfPage();
  document.body.dataset.state = shown;
  for (const line of all("#status [data-state]")) {
    line.hidden = line.dataset.state !== shown && line.dataset.state !== state.complaint;
  }
  byId<HTMLProgressElement>("fetched").value = (state.bytes ?? 0) / TOTAL_BYTES;
  byId("megabytes").textContent = [state.bytes ?? 0, TOTAL_BYTES]
    .map((bytes) => Math.round(bytes / 1e6))
    .join(" / ");
  byId("killed").hidden = !state.wasKilled;
  byId("unstored").hidden = !state.isUnstored;
  window.mayReload = !(state.isUnstored || state.isClassUnstored || state.openings.length > 0);
  byId("newer").hidden = !state.isOutOfDate;
  for (const option of all("option[data-en]")) {
    const words = option.dataset[state.language] ?? "";
    if (option.textContent !== words) {
      option.textContent = words;
    }
  }
}

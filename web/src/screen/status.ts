/** The line that says what the page is doing, the notices, and the Stop buttons. */
import { TOTAL_BYTES } from "../loading/downloads.ts";
import { change, drawWith, type Job, state } from "../state.ts";
import type { Engine } from "../workers/engine.ts";
import { all, byId } from "./elements.ts";

export function showStatus(engine: Engine): void {
  for (const button of all("button.stop")) {
    button.onclick = () => {
      for (const job of jobsOf(button.closest(".view")?.id)) {
        engine.stop(job);
      }
      change({ complaint: undefined });
    };
  }
  drawWith(draw);
}

function jobsOf(view: string | undefined): Job[] {
  const { check, run, explain, marking } = state;
  const jobs = { "check-view": [check, run], "explain-view": [explain], "class-view": [marking] };
  return (jobs[view as keyof typeof jobs] ?? []).filter((job) => job !== undefined);
}

/** Each has its sentence in the page. */
function current(view: string): string {
  const jobs = jobsOf(`${view}-view`);
  const running = jobs.find((job) => job.progress === "running");
  const isReady = state.hasPython && (state.hasCompiler || view === "explain");
  const latest = view === "check" ? [state.check ?? state.run] : jobs;
  const ended = latest.find((job) => job?.progress === "stopped" || job?.progress === "failed");
  const hasFailed = jobs.some((job) => job.progress === "failed");
  if (state.trouble && !(isReady && state.trouble === "not-loaded")) {
    return state.trouble;
  }
  if (!running && (ended || hasFailed)) {
    return hasFailed ? "failed" : "stopped";
  }
  if (!isReady) {
    return state.bytes === undefined ? "starting" : "loading";
  }
  if (running && running === state.check) {
    return state.check.score ? "looking" : state.check.cells.length ? "running" : "compiling";
  }
  return running ? (view === "explain" ? "explaining" : "running") : "ready";
}

function draw(): void {
  const { view } = state;
  const shown = current(view);
  if (!byId(`${view}-view`).contains(byId("status"))) {
    byId(`${view}-view`).append(byId("status")); // A screen reader finds it with what it is about.
  }
  document.body.dataset.state = shown;
  byId("killed").hidden = !state.wasKilled;
  byId("unstored").hidden = !state.isUnstored;
  byId("newer").hidden = !state.isOutOfDate;
  for (const line of all("#status [data-state]")) {
    line.hidden = line.dataset.state !== (state.complaint ?? shown);
  }
  byId<HTMLProgressElement>("fetched").value = (state.bytes ?? 0) / TOTAL_BYTES;
  byId("megabytes").textContent = [state.bytes ?? 0, TOTAL_BYTES]
    .map((bytes) => Math.round(bytes / 1e6))
    .join(" / ");
  for (const button of all<HTMLButtonElement>("button.stop")) {
    const jobs = jobsOf(button.closest(".view")?.id);
    button.disabled = !jobs.some((job) => job.progress === "running");
  }
  for (const option of all("option[data-en]")) {
    const words = option.dataset[state.language] ?? "";
    if (option.textContent !== words) {
      option.textContent = words;
    }
  }
}

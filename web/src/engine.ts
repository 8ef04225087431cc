/** The page's side of the workers. Several jobs may go on at once, and none ends another. */
import { Downloads, Gone } from "./downloads.ts";
import { Helpers } from "./helpers.ts";
import { keepOfflineCopy } from "./keeping.ts";
import type { CompileTask, Files, FromPython, Reply, Request, ToPython } from "./messages.ts";
import { change, type Job, state } from "./state.ts";

declare const WARM_UP: CompileTask; // The build supplies it.

export class Engine {
  private readonly downloads = new Downloads((bytes) => change({ bytes }));
  private readonly helpers = new Helpers((ticket, answer) =>
    this.send({ type: "answer", ticket, answer }),
  );
  private python: Worker | undefined;
  private isLoading = false;
  private readonly unsent: ToPython[] = [];
  private readonly jobs = new Map<number, { job: Job; onReply: (reply: Reply) => void }>();
  private count = 0;
  private bell = "";

  constructor() {
    this.load();
    addEventListener("online", () => this.load());
  }

  /** The replies change the job, and the screen is drawn again after each. */
  ask(job: Job, request: Request, onReply: (reply: Reply) => void): void {
    const number = ++this.count;
    this.jobs.set(number, { job, onReply });
    this.send({ type: "ask", number, request, bell: this.ring() });
    this.load();
  }

  stop(job: Job | undefined): void {
    for (const [number, each] of this.jobs) {
      if (each.job === job && job.progress === "running") {
        job.progress = "stopped";
        this.send({ type: "stop", number, bell: this.ring() });
      }
    }
  }

  /** Whatever is not loaded yet. Python comes first, as it is enough to explain an input. */
  private async load(): Promise<void> {
    if (this.isLoading) {
      return;
    }
    this.isLoading = true;
    change({ trouble: state.trouble === "not-loaded" ? undefined : state.trouble });
    try {
      if (!this.python) {
        this.startPython(await this.downloads.fetch("python"));
      }
      if (!state.hasCompiler) {
        const files = await this.downloads.fetch("compiler");
        change({ bytes: undefined });
        keepOfflineCopy();
        await this.helpers.load(script(files, "helper.js"), files, WARM_UP);
      }
      change({ hasCompiler: true, bytes: undefined });
    } catch (error) {
      console.error(error);
      for (const { job } of this.jobs.values()) {
        this.stop(job);
      }
      change({ trouble: error instanceof Gone ? "out-of-date" : "not-loaded", bytes: undefined });
    }
    this.isLoading = false;
  }

  private startPython(packed: Files): void {
    this.python = new Worker(script(packed, "worker.js"), { type: "module" });
    this.python.onmessage = (event: MessageEvent<FromPython>) => this.receive(event.data);
    this.python.onerror = () => this.receive({ type: "failed" });
    this.python.postMessage({ type: "start", packed }, Object.values(packed));
    for (const message of this.unsent.splice(0)) {
      this.send(message);
    }
  }

  private send(message: ToPython): void {
    if (this.python) {
      this.python.postMessage(message);
    } else {
      this.unsent.push(message);
    }
  }

  /** So that Python hears of a request though it is busy. Returns the next bell. */
  private ring(): string {
    const rung = this.bell;
    queueMicrotask(() => URL.revokeObjectURL(rung)); // After the request is sent.
    this.bell = URL.createObjectURL(new Blob(["."]));
    return this.bell;
  }

  private receive(message: FromPython): void {
    if (message.type === "task") {
      this.helpers.start(message.ticket, message.task);
    } else if (message.type === "cancel") {
      this.helpers.cancel(message.ticket);
    } else if (message.type === "ready") {
      change({ hasPython: true });
    } else if (message.type === "failed") {
      this.fail();
    } else {
      const asked = this.jobs.get(message.number);
      if (asked && message.reply.type === "done") {
        asked.job.progress = asked.job.progress === "running" ? "done" : asked.job.progress;
        this.jobs.delete(message.number);
      }
      asked?.onReply(message.reply);
      change();
    }
  }

  /** The next request starts Python again. */
  private fail(): void {
    this.python?.terminate();
    this.python = undefined;
    this.helpers.cancelAll();
    for (const { job } of this.jobs.values()) {
      job.progress = job.progress === "running" ? "failed" : job.progress;
    }
    this.jobs.clear();
    change({ hasPython: false, trouble: state.hasPython ? state.trouble : "not-loaded" });
  }
}

/** From bytes that are checked already, so that a worker can start with no network. */
function script(files: Files, name: string): string {
  const blob = new Blob([files[name] ?? ""], { type: "text/javascript" });
  delete files[name];
  return URL.createObjectURL(blob);
}

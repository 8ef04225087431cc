/** The page's side of the workers. Several jobs may go on at once, and none ends another. */
import { Downloads } from "../loading/downloads.ts";
import { keepOfflineCopy } from "../loading/offline_copy.ts";
import type { Reply, Request } from "../replies.ts";
import { change, changeIn, type Job, state } from "../state.ts";
import { Helpers } from "./helpers.ts";
import type { CompileTask, Files, FromPython, ToPython } from "./messages.ts";

declare const WARM_UP: CompileTask; // The build supplies it.

interface Asked {
  job: Job;
  onReply: (reply: Reply) => void;
  onEnd: () => void;
}

export class Engine {
  private readonly downloads = new Downloads((bytes) => change({ bytes }));
  private readonly helpers = new Helpers((ticket, answer) =>
    this.send({ type: "answer", ticket, answer }),
  );
  private python: Worker | undefined;
  private readonly unsent: ToPython[] = [];
  private readonly jobs = new Map<number, Asked>();
  private count = 0;
  private bell = "";

  constructor() {
    // Python comes first, as it is enough to explain an input.
    this.loadPython().then(() => this.loadCompiler());
  }

  /** The promise ends with the job, however that ends. */
  ask(job: Job, request: Request, onReply: (reply: Reply) => void): Promise<void> {
    return new Promise((onEnd) => {
      const number = ++this.count;
      this.jobs.set(number, { job, onReply, onEnd });
      this.send({ type: "ask", number, request, bell: this.ring() });
      this.load();
    });
  }

  stop(job: Job | undefined, as: Job["progress"] = "stopped"): void {
    for (const [number, asked] of this.jobs) {
      if (asked.job === job && job.progress === "running") {
        end(asked, as);
        this.send({ type: "stop", number, bell: this.ring() });
      }
    }
  }

  /** Starts again whatever has failed. */
  load(): void {
    if (state.python === "failed") {
      this.loadPython();
    }
    if (state.compiler === "failed") {
      this.loadCompiler();
    }
  }

  private async loadCompiler(): Promise<void> {
    change({ compiler: "starting" });
    try {
      const files = await this.downloads.fetch("compiler");
      keepOfflineCopy();
      await this.helpers.load(script(files, "helper.js"), files, WARM_UP);
      change({ compiler: "ready" });
    } catch (error) {
      console.error(error);
      change({ compiler: "failed" });
      for (const { job } of this.jobs.values()) {
        this.stop(job, "failed");
      }
    }
  }

  private async loadPython(): Promise<void> {
    change({ python: "starting" });
    try {
      this.startPython(await this.downloads.fetch("python"));
    } catch (error) {
      console.error(error);
      this.fail();
    }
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
      change({ python: "ready" });
    } else if (message.type === "failed") {
      this.fail();
    } else {
      const asked = this.jobs.get(message.number);
      if (asked && message.reply.type === "done") {
        end(asked, "done");
        this.jobs.delete(message.number);
      } else if (asked && message.reply.type === "built") {
        changeIn(asked.job, { isBuilt: true });
      }
      asked?.onReply(message.reply);
    }
  }

  /** The next request starts Python again. */
  private fail(): void {
    this.python?.terminate();
    this.python = undefined;
    this.helpers.cancelAll();
    for (const asked of this.jobs.values()) {
      end(asked, "failed");
    }
    this.jobs.clear();
    this.unsent.length = 0;
    change({ python: "failed" });
  }
}

function end({ job, onEnd }: Asked, progress: Job["progress"]): void {
  if (job.progress === "running") {
    changeIn(job, { progress });
    onEnd();
  }
}

/** From bytes that are checked already, so that a worker can start with no network. */
function script(files: Files, name: string): string {
  const blob = new Blob([files[name] ?? ""], { type: "text/javascript" });
  delete files[name];
  return URL.createObjectURL(blob);
}

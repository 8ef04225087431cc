/** The page's side of the worker. It does one job at a time, and stops one by starting afresh. */
import type { Reply, Request, State } from "./messages.ts";

const MOST_SILENCE = 120_000; // Milliseconds.

interface Task {
  request: Request;
  onReply: (reply: Reply) => void;
}

export class Engine {
  private worker: Worker | undefined;
  private isReady = false;
  private task: Task | undefined;
  private watchdog: ReturnType<typeof setTimeout> | undefined;
  private keepsState = false; // Why it was stopped stays on the screen while it starts again.

  constructor(
    private readonly url: string,
    private readonly onState: (state: State, isBusy: boolean, share?: number) => void,
  ) {
    this.start();
  }

  ask(request: Request, onReply: (reply: Reply) => void): void {
    if (!this.worker || (this.task && this.isReady)) {
      this.start();
    }
    this.task = { request, onReply };
    this.keepsState = false;
    if (this.isReady) {
      this.send(this.task);
    } else {
      this.onState("starting", true);
    }
  }

  /** Ends a job whose answer is no longer wanted. */
  drop(): void {
    if (this.task) {
      this.stop("stopped");
    }
  }

  stop(why: State): void {
    if (this.isReady) {
      this.start();
    }
    this.task = undefined;
    this.keepsState = true;
    this.onState(why, false);
  }

  private start(): void {
    clearTimeout(this.watchdog);
    this.worker?.terminate();
    this.isReady = false;
    this.worker = new Worker(this.url, { type: "module" });
    this.worker.onmessage = (event: MessageEvent<Reply>) => this.receive(event.data);
    this.worker.onerror = () => this.enter(this.isReady ? "failed" : "not-loaded");
  }

  private send(task: Task): void {
    this.worker?.postMessage(task.request);
    this.onState(task.request[0] === "explain" ? "explaining" : "compiling", true);
    this.watch();
  }

  private watch(): void {
    clearTimeout(this.watchdog);
    if (this.task && this.isReady) {
      this.watchdog = setTimeout(() => this.stop("too-long"), MOST_SILENCE);
    }
  }

  private receive(reply: Reply): void {
    if (reply.type === "state") {
      this.enter(reply.state, reply.share);
    } else if (reply.type === "done") {
      this.task = undefined;
      this.onState("ready", false);
    } else if (reply.type !== "alive") {
      this.task?.onReply(reply);
    }
    this.watch();
  }

  private enter(state: State, share?: number): void {
    if (state === "failed") {
      this.stop(state);
      return;
    }
    if (state === "not-loaded") {
      this.worker?.terminate();
      this.worker = this.task = undefined;
      this.keepsState = false;
    }
    this.isReady ||= state === "ready";
    if (state === "ready" && this.task) {
      this.send(this.task);
    } else if (!this.keepsState) {
      this.onState(state, this.task !== undefined, share);
    }
  }
}

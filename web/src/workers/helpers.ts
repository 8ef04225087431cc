/** The workers that compile, and that run the tests. `helper.ts` is their side. */
import type { Answer, Compiler, CompileTask, Files, Task, ToHelper } from "./messages.ts";

const MOST_AT_ONCE = 3;
const MOST_MEGABYTES = 210; // Of the tasks that go on together.
const MEGABYTES = { compile: 140, run: 15 };
// A helper cannot have taken much memory in so little time, so it may have another task.
const FRESH_FOR = 60; // Milliseconds.
const MOST_TIME = 120_000;
const WARMING_UP = 0; // The ticket that no task of Python's has.

class Helper {
  worked = 0;
  private readonly worker: Worker;
  private watchdog: ReturnType<typeof setTimeout> | undefined;

  constructor(script: string) {
    this.worker = new Worker(script, { type: "module" });
  }

  ask<Value>(task: ToHelper, transfer: Transferable[] = []): Promise<Value | { failed: true }> {
    const started = performance.now();
    return new Promise((resolve) => {
      const finish = (answer: Value | { failed: true }) => {
        clearTimeout(this.watchdog);
        this.worked += performance.now() - started;
        resolve(answer);
      };
      this.watchdog = setTimeout(() => finish({ failed: true }), MOST_TIME);
      this.worker.onmessage = (event) => finish(event.data);
      this.worker.onerror = this.worker.onmessageerror = () => finish({ failed: true });
      this.worker.postMessage(task, transfer);
    });
  }

  end(): void {
    clearTimeout(this.watchdog);
    this.worker.terminate();
  }
}

export class Helpers {
  private compiler: Compiler | undefined;
  private script = "";
  private readonly waiting = new Map<number, Task>();
  private readonly busy = new Map<number, { helper: Helper; task: Task }>();
  private readonly idle: Helper[] = [];
  private onWarm = () => {};

  constructor(private readonly onAnswer: (ticket: number, answer: Answer) => void) {}

  /** Clang is slow the first time. So `warmUp` is compiled, unless real work comes first. */
  async load(script: string, packed: Files, warmUp: CompileTask): Promise<void> {
    const helper = new Helper(script);
    const loaded = await helper.ask<Compiler>({ type: "load", packed }, Object.values(packed));
    helper.end();
    if ("failed" in loaded) {
      throw new Error("Clang did not load");
    }
    this.script = script;
    this.compiler = loaded;
    if (this.waiting.size === 0) {
      await new Promise<void>((resolve) => {
        this.onWarm = resolve;
        this.waiting.set(WARMING_UP, warmUp);
        this.handOut();
      });
    }
    this.handOut();
  }

  start(ticket: number, task: Task): void {
    this.waiting.set(ticket, task);
    this.cancel(WARMING_UP);
    this.onWarm();
  }

  cancel(ticket: number): void {
    this.waiting.delete(ticket);
    this.busy.get(ticket)?.helper.end();
    this.busy.delete(ticket);
    this.handOut();
  }

  cancelAll(): void {
    this.waiting.clear();
    for (const ticket of [...this.busy.keys()]) {
      this.cancel(ticket);
    }
    this.onWarm();
  }

  private handOut(): void {
    for (const [ticket, task] of this.waiting) {
      const together = [task, ...[...this.busy.values()].map((each) => each.task)];
      const megabytes = together
        .map((each) => MEGABYTES[each.type] + (each.type === "run" ? each.megabytes : 0))
        .reduce((sum, own) => sum + own);
      const fits = together.length <= MOST_AT_ONCE && megabytes <= MOST_MEGABYTES;
      if (this.compiler && (fits || this.busy.size === 0)) {
        this.waiting.delete(ticket);
        this.give(ticket, task, this.compiler);
      }
    }
  }

  private async give(ticket: number, task: Task, compiler: Compiler): Promise<void> {
    const helper = this.idle.pop() ?? new Helper(this.script);
    this.busy.set(ticket, { helper, task });
    const answer = await (task.type === "run"
      ? helper.ask<Answer>(task, [task.input.weights.buffer])
      : helper.ask<Answer>({ ...task, compiler }));
    if (task.type === "run" && helper.worked < FRESH_FOR && !("failed" in answer)) {
      this.idle.push(helper);
    } else {
      helper.end();
    }
    this.busy.delete(ticket);
    if (ticket === WARMING_UP) {
      this.onWarm();
    } else {
      this.onAnswer(ticket, answer);
    }
    this.handOut();
  }
}

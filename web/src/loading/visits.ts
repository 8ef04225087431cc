/** What other visits tell this one: that a tab was killed in a check, or that the site is newer. */
import { isOutOfDate, SITE } from "../starting/files.ts";
import { change, state } from "../state.ts";
import { recall, remember } from "./storage.ts";

const TIME_TO_ANSWER = 1000; // Milliseconds.
let isNoted = false;
let hasLeft = false;

/**
 * The note stands only while a check runs before the student's eyes. A tab that is closed,
 * reloaded or put aside clears it. One that is killed cannot.
 */
export function noteChecking(): void {
  const isChecking = state.check?.progress === "running" && !document.hidden && !hasLeft;
  if (isChecking !== isNoted) {
    isNoted = isChecking;
    remember("checking", isChecking ? "yes" : "");
  }
}

export function watchOtherVisits(): void {
  const tabs = new BroadcastChannel(`minreq:${SITE}`);
  let isAnotherChecking = false;

  async function lookForNewer(): Promise<void> {
    if (await isOutOfDate()) {
      change({ isOutOfDate: true });
    }
  }

  tabs.onmessage = ({ data }) => {
    isAnotherChecking ||= data.isChecking;
    if (data.build && isNoted) {
      tabs.postMessage({ isChecking: true });
    }
    if (data.build && data.build !== document.body.dataset.build) {
      lookForNewer();
    }
  };
  tabs.postMessage({ build: document.body.dataset.build });
  document.addEventListener("visibilitychange", () => {
    noteChecking();
    if (!document.hidden) {
      lookForNewer();
    }
  });
  for (const name of ["pagehide", "pageshow"]) {
    addEventListener(name, () => {
      hasLeft = name === "pagehide";
      noteChecking();
    });
  }

  if (recall("checking")) {
    setTimeout(() => {
      // It is read again, as the last page may have cleared it after this one began.
      if (recall("checking") && !isAnotherChecking && !isNoted) {
        remember("checking", "");
        change({ wasKilled: true });
      }
    }, TIME_TO_ANSWER);
  }
}

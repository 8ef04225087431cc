/** What other visits tell this one: that a tab was killed in a check, or that the site is newer. */
import { change } from "../state.ts";
import { isOutOfDate, SITE } from "./downloads.ts";
import { recall, remember } from "./storage.ts";

const TIME_TO_ANSWER = 1000; // Milliseconds.
let isChecking = false;

/** A tab that is closed clears this note. One that is killed cannot. */
export function noteChecking(isNow: boolean): void {
  if (isNow !== isChecking) {
    isChecking = isNow;
    remember("checking", isNow ? "yes" : "");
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
    if (data.build && isChecking) {
      tabs.postMessage({ isChecking });
    }
    if (data.build && data.build !== document.body.dataset.build) {
      lookForNewer();
    }
  };
  tabs.postMessage({ build: document.body.dataset.build });
  document.addEventListener("visibilitychange", () => document.hidden || lookForNewer());

  addEventListener("pagehide", () => noteChecking(false));
  if (recall("checking")) {
    setTimeout(() => {
      if (!isAnotherChecking && !isChecking) {
        remember("checking", "");
        change({ wasKilled: true });
      }
    }, TIME_TO_ANSWER);
  }
}

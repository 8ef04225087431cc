/** What other visits tell this one: that a tab was killed in a check, or that the site is newer. */
import { isOutOfDate, SITE } from "./downloads.ts";
import { byId, recall, remember } from "./page.ts";
import { change, drawWith, state } from "./state.ts";

const TIME_TO_ANSWER = 1000; // Milliseconds.

export function watchOtherVisits(): void {
  const tabs = new BroadcastChannel(`minreq:${SITE}`);
  let isChecking = false;
  let isAnotherChecking = false;

  function note(isNow: boolean): void {
    if (isNow !== isChecking) {
      isChecking = isNow;
      remember("checking", isNow ? "yes" : "");
    }
  }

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

  // A tab that is closed clears the note. One that is killed cannot.
  addEventListener("pagehide", () => note(false));
  if (recall("checking")) {
    setTimeout(() => {
      if (!isAnotherChecking && !isChecking) {
        remember("checking", "");
        change({ wasKilled: true });
      }
    }, TIME_TO_ANSWER);
  }
  drawWith(() => {
    note(state.check?.progress === "running");
    byId("killed").hidden = !state.wasKilled;
    byId("unstored").hidden = !state.isUnstored;
    byId("newer").hidden = !state.isOutOfDate;
  });
}

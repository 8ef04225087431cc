/** Starts the page, and follows the buttons that lead from one view to another. */
import { Checking } from "./checking.ts";
import { Engine } from "./engine.ts";
import { Explaining } from "./explaining.ts";
import { offerHandingIn } from "./handing_in.ts";
import { offerMarking } from "./marking.ts";
import { byId, goTo } from "./page.ts";
import { showScoreboard } from "./scoreboard.ts";
import { change } from "./state.ts";
import { showStatus } from "./status.ts";
import { watchOtherVisits } from "./visits.ts";

const engine = new Engine();
const checking = new Checking(engine);
const explaining = new Explaining(engine);
showScoreboard();
showStatus(engine);
offerHandingIn();
offerMarking(engine);
watchOtherVisits();

addEventListener("hashchange", () => change({ complaint: undefined }));
addEventListener("storage", () => change());
byId("language").addEventListener("click", () => change());

document.addEventListener("click", (event) => {
  const button = (event.target as Element).closest("button");
  const { explain, run, program, check } = button?.dataset ?? {};
  if (explain) {
    goTo("explain");
    explaining.open(explain);
    byId("explain").focus();
  } else if (run) {
    checking.run(run);
    byId("run").focus();
  } else if (program !== undefined) {
    goTo("check");
    checking.open({ text: button?.nextElementSibling?.textContent ?? "", kind: "c++", name: "" });
    checking.choose(Number(program), true);
    byId("check").focus();
  } else if (check !== undefined) {
    if (!button?.closest("#check-view")) {
      goTo("check");
    }
    checking.checkOn(Number(check));
  }
});

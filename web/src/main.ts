/** Starts the page, and follows the buttons that lead from one view to another. */
import { watchOtherVisits } from "./loading/visits.ts";
import type { Language } from "./replies.ts";
import { Checking } from "./screen/checking.ts";
import { byId } from "./screen/elements.ts";
import { Explaining } from "./screen/explaining.ts";
import { offerHandingIn } from "./screen/handing_in.ts";
import { showMarkedProgram } from "./screen/marked.ts";
import { offerMarking } from "./screen/marking.ts";
import { drawScoreboard } from "./screen/scoreboard.ts";
import { showStatus } from "./screen/status.ts";
import { change, drawWith } from "./state.ts";
import { Engine } from "./workers/engine.ts";

/** From `views.js`, which lets the reader choose a language and a view before this has come. */
declare function followLanguage(onLanguage: (language: Language) => void): void;
declare function goTo(view: string): void;

followLanguage((language) => change({ language }));
const engine = new Engine();
const checking = new Checking(engine);
const explaining = new Explaining(engine);
drawWith(drawScoreboard);
showStatus(engine);
offerHandingIn();
offerMarking(engine);
showMarkedProgram();
watchOtherVisits();
document.body.classList.add("live");

addEventListener("hashchange", () => change({ complaint: undefined }));

function showTop(view: string): void {
  goTo(view);
  scrollTo(0, 0);
}

document.addEventListener("click", (event) => {
  const button = (event.target as Element).closest("button");
  const { explain, run, program, check, back } = button?.dataset ?? {};
  if (explain) {
    showTop("explain");
    explaining.open(explain);
    byId("explain").focus();
  } else if (run) {
    checking.run(run);
    byId("run").focus();
  } else if (program !== undefined) {
    showTop("check");
    checking.open({ text: button?.nextElementSibling?.textContent ?? "", kind: "c++", name: "" });
    checking.suggest(program);
    byId("check").focus();
  } else if (back !== undefined) {
    checking.bringBack();
    byId("check").focus();
  } else if (check !== undefined) {
    if (!button?.closest("#check-view")) {
      showTop("check");
    }
    checking.checkOn(check);
  }
});

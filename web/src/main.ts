/** Starts the page, and leads from one view to another. */
import { Checking } from "./checking.ts";
import { Engine } from "./engine.ts";
import { Explaining } from "./explaining.ts";
import * as page from "./page.ts";

page.setLanguage(page.recall("language") ?? navigator.language);
page.showView();
addEventListener("hashchange", page.showView);

const stops = page.all<HTMLButtonElement>("button.stop");
const engine = new Engine(document.body.dataset.worker ?? "", (state, isBusy, share) => {
  page.showState(state, share);
  document.body.dataset.state = state;
  for (const button of stops) {
    button.disabled = !isBusy;
  }
});
const checking = new Checking(engine);
const explaining = new Explaining(engine);

for (const button of stops) {
  button.onclick = () => engine.stop("stopped");
}

page.byId("language").onclick = () => {
  page.setLanguage(page.language() === "th" ? "en" : "th");
  page.remember("language", page.language());
  checking.refresh();
  explaining.refresh();
};

document.addEventListener("click", (event) => {
  const button = (event.target as Element).closest("button");
  const { explain, run, program, check } = button?.dataset ?? {};
  if (explain) {
    page.goTo("explain");
    explaining.open(explain);
    page.byId("explain").focus();
  } else if (run) {
    checking.run(run);
    page.byId("run").focus();
  } else if (program !== undefined) {
    page.goTo("check");
    checking.open(button?.nextElementSibling?.textContent ?? "", "c++");
    checking.choose(program, true);
    page.byId("check").focus();
  } else if (check) {
    page.goTo("check");
    checking.checkOn(check);
  }
});

// A browser offers this only over HTTPS, or from this computer. The page works without it.
navigator.serviceWorker?.register("offline.js").catch(() => undefined);

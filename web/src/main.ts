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
  checking.showMarks();
  explaining.refresh();
};

document.addEventListener("click", (event) => {
  const button = (event.target as Element).closest("button");
  if (button?.dataset.explain) {
    page.goTo("explain");
    explaining.open(button.dataset.explain);
    page.byId("explain").focus();
  } else if (button?.dataset.program !== undefined) {
    page.goTo("check");
    checking.open(button.nextElementSibling?.textContent ?? "", "c++", button.dataset.program);
    page.byId("check").focus();
  }
});

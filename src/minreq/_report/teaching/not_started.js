// The page's script could not be loaded, so this one stands in the page itself.
async function sayWhyNotStarted(script) {
  let state = "from-file";
  if (location.protocol !== "file:") {
    const response = await fetch(script).catch(() => undefined);
    const isWrong = response?.ok && !/javascript/.test(response.headers.get("Content-Type"));
    state = isWrong ? "wrong-type" : "not-loaded";
  }
  document.documentElement.lang = navigator.language.startsWith("th") ? "th" : "en";
  document.body.dataset.state = state;
  document.querySelector("main").prepend(document.getElementById("status"));
  for (const line of document.querySelectorAll("#status [data-state]")) {
    line.hidden = line.dataset.state !== state;
  }
}
if (location.protocol === "file:") {
  sayWhyNotStarted();
}

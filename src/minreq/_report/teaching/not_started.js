// Has the page's script started, or says why it cannot run. It is written for old browsers too.
(function () {
  function say(state) {
    document.body.setAttribute("data-state", state);
    [].forEach.call(document.querySelectorAll("#status [data-state]"), function (line) {
      line.hidden = line.getAttribute("data-state") !== state;
    });
  }

  // Without one of these, nothing can run. A browser that has them all may try.
  function isRecent() {
    var hasModuleWorkers = false;
    try {
      new WebAssembly.Global({ value: "externref" });
      var options = { get type() { hasModuleWorkers = true; throw new Error(); } };
      new Worker("data:,", options).terminate();
    } catch (error) {}
    return hasModuleWorkers && "DecompressionStream" in window;
  }

  var isFile = location.protocol === "file:";
  var canRun = !isFile && isRecent() && !!window.pageHasCome;
  if (!canRun) say(isFile ? "from-file" : "old-browser");
  if (window.pageHasCome) window.pageHasCome(canRun); // From web/src/starting/start.ts.
})();

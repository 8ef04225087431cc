// Starts the page's script, or says why it cannot. It is written for old browsers too.
(function () {
  function say(state) {
    document.body.setAttribute("data-state", state);
    [].forEach.call(document.querySelectorAll("#status [data-state]"), function (line) {
      line.hidden = line.getAttribute("data-state") !== state;
    });
  }

  // Each of Safari 16.4, Chrome 96 and Firefox 114 brought the last of these that it lacked.
  function isRecent() {
    var hasModuleWorkers = false;
    try {
      new WebAssembly.Global({ value: "externref" });
      var options = { get type() { hasModuleWorkers = true; throw new Error(); } };
      new Worker("data:,", options).terminate();
    } catch (error) {}
    return hasModuleWorkers && "DecompressionStream" in window;
  }

  function sayWhyNot() {
    fetch(script.src, { cache: "reload" }).then(
      function (response) {
        var isWrong = response.ok && !/javascript/.test(response.headers.get("Content-Type"));
        say(isWrong ? "wrong-type" : "not-loaded");
      },
      function () { say("not-loaded"); }
    );
  }

  var script = document.createElement("script");
  if (location.protocol === "file:") {
    say("from-file");
  } else if (!isRecent()) {
    say("old-browser");
  } else {
    script.type = "module";
    script.src = document.body.getAttribute("data-script");
    script.integrity = JSON.parse(document.body.getAttribute("data-small"))[script.getAttribute("src")];
    script.onerror = sayWhyNot;
    document.body.appendChild(script);
  }
})();

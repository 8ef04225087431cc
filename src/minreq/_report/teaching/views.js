// The language and the view. This stands in the page itself, so that the task and the lesson can be
// read before any other script has come. It is written for old browsers too.
(function () {
  var root = document.documentElement;
  var VIEWS = ["task", "check", "lesson", "explain", "class"];
  var places = {}; // How far each view was scrolled.
  var chosen = {};
  var onChoice = function () {}; // The page's script passes each choice on to its state.

  function stored(language) {
    try {
      if (language) localStorage.setItem("minreq:language", language);
      return localStorage.getItem("minreq:language");
    } catch (error) {
      return null;
    }
  }

  // The address ends in a view's name, in a part of the lesson, or in a scenario's id.
  function show() {
    var wanted = location.hash.slice(1).toLowerCase().replace("part-task", "task");
    var part = /^part-(\w+)$/.exec(wanted);
    var isScenario = /^s\d+$/.test(wanted);
    var named = VIEWS.indexOf(wanted) < 0 ? "check" : wanted;
    var view = part ? "lesson" : isScenario ? "explain" : named;
    if (view !== chosen.view) {
      places[chosen.view] = scrollY;
      chosen.view = view;
      onChoice(chosen);
      root.setAttribute("data-view", view);
      scrollTo(0, places[view] || 0);
    }
    [].forEach.call(document.querySelectorAll("nav a"), function (link) {
      link.setAttribute("aria-current", link.hash === "#" + view ? "page" : "false");
    });
    var language = '[data-language="' + chosen.language + '"] ';
    var anchor = part && document.querySelector(language + '[data-part="' + part[1] + '"]');
    if (anchor) anchor.scrollIntoView();
    else if (part) scrollTo(0, 0);
  }

  root.lang = chosen.language = /^th/i.test(stored() || navigator.language) ? "th" : "en";
  history.scrollRestoration = "manual";
  show();
  addEventListener("hashchange", show);
  window.showView = show;
  window.switchLanguage = function () {
    root.lang = chosen.language = chosen.language === "th" ? "en" : "th";
    stored(chosen.language);
    onChoice(chosen);
  };
  window.followChoices = function (follower) {
    onChoice = follower;
    onChoice(chosen);
  };
})();

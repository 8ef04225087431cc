// The language, the view and the reader's place in it. This stands in the page itself, so that the
// task and the lesson can be read before any other script has come. It is written for old browsers too.
(function () {
  var root = document.documentElement;
  var VIEWS = ["task", "check", "lesson", "explain", "class"];
  var view;
  var onLanguage = function () {}; // The page's script passes it on to its state.
  var entry; // The name of the step of the browser's history that is shown.
  // Each step of the history keeps its place, and so does each view. They outlast a reload.
  var kept = JSON.parse(stored("sessionStorage", "places") || '{"places": {}, "folds": []}');

  function stored(storage, key, value) {
    try {
      if (value) window[storage].setItem("minreq:" + key, value);
      return window[storage].getItem("minreq:" + key);
    } catch (error) {
      return null;
    }
  }

  function all(selector) {
    return [].slice.call(document.querySelectorAll(selector));
  }

  // The address ends in a view's name, a part of the lesson, a row of the class, or a scenario's id.
  function wanted() {
    var name = location.hash.slice(1).toLowerCase().replace("part-task", "task");
    var part = /^part-(\w+)$/.exec(name);
    if (part) return { view: "lesson", target: inLanguage() + ' [data-part="' + part[1] + '"]' };
    if (/^class\//.test(name)) return { view: "marked", target: "#marked-view" };
    if (/^s\d+$/.test(name)) return { view: "explain", target: "#" + name };
    return { view: VIEWS.indexOf(name) < 0 ? "check" : name };
  }

  function inLanguage() {
    return 'article[data-language="' + root.lang + '"]';
  }

  function paragraphs() {
    return all("#" + view + "-view " + inLanguage() + " > *");
  }

  // In a text, a place is measured from a paragraph. So it holds though the lines above it change.
  function place() {
    var tops = paragraphs().map(function (each) { return each.getBoundingClientRect().top; });
    var above = tops.filter(function (top) { return top <= 0; }).length - 1;
    return above < 0 ? { below: scrollY } : { paragraph: above, below: -tops[above] };
  }

  function scrollToPlace(place) {
    var paragraph = paragraphs()[place.paragraph];
    scrollTo(0, place.below + (paragraph ? scrollY + paragraph.getBoundingClientRect().top : 0));
  }

  function keepPlace() {
    if (entry) {
      kept.places[entry] = kept.places[view] = place();
      kept.folds = all("article details").map(function (fold) { return fold.open; });
      stored("sessionStorage", "places", JSON.stringify(kept));
    }
  }

  function showView() {
    view = wanted().view;
    root.setAttribute("data-view", view);
    all("nav a").forEach(function (link) {
      link.setAttribute("aria-current", link.hash === "#" + view ? "page" : "false");
    });
  }

  function nameEntry() {
    if (!history.state) history.replaceState(String(Math.random()), "");
    entry = history.state;
  }

  function showPlace() {
    var selector = wanted().target;
    var target = selector && document.querySelector(selector);
    if (kept.places[entry]) scrollToPlace(kept.places[entry]);
    else if (target) target.scrollIntoView();
    else scrollToPlace((!selector && kept.places[view]) || { below: 0 });
  }

  function follow() {
    keepPlace();
    showView();
    nameEntry();
    showPlace();
  }

  var language = stored("localStorage", "language") || navigator.language;
  root.lang = /^th/i.test(language) ? "th" : "en";
  history.scrollRestoration = "manual";
  showView();
  addEventListener("hashchange", follow);
  addEventListener("popstate", function () { if (history.state) follow(); });
  addEventListener("pagehide", keepPlace);
  document.addEventListener("visibilitychange", keepPlace); // A phone may close a hidden tab.
  // The browser must not scroll by itself before the place is kept.
  document.addEventListener("click", function (event) {
    var link = event.target.closest('a[href^="#"]');
    if (link && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
      event.preventDefault();
      window.goTo(link.hash.slice(1));
    }
  });

  window.goTo = function (name) {
    history.pushState(null, "", "#" + name);
    dispatchEvent(new Event("hashchange"));
  };
  // For the end of the page. A reader who has begun to read by then is left alone.
  window.arrive = function () {
    all("article details").forEach(function (fold, at) { fold.open = fold.open || !!kept.folds[at]; });
    showView();
    nameEntry();
    if (scrollY === 0 && paragraphs().length) {
      showPlace();
      // The fonts move every line when they come, and Safari does not keep the place then.
      var before = scrollY;
      document.fonts.ready.then(function () { if (scrollY === before) showPlace(); });
    }
  };
  window.switchLanguage = function () {
    root.lang = root.lang === "th" ? "en" : "th";
    stored("localStorage", "language", root.lang);
    onLanguage(root.lang);
  };
  window.followLanguage = function (follower) {
    onLanguage = follower;
    onLanguage(root.lang);
  };
})();

// Runs in the built page, for `site_waits.py`. It uses only what every build of the page has.
({
  async until(holds) {
    for (const end = performance.now() + 300_000; !holds(); ) {
      if (performance.now() > end) throw new Error(document.body.dataset.state);
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
  },

  ready() {
    return this.until(() => document.body.dataset.state === "ready");
  },

  /** The seconds to each part of the result and to its end; and when the score came. */
  async check(name, text) {
    const one = (selector) => document.querySelector(selector);
    const chosen = new DataTransfer();
    chosen.items.add(new File([text], name));
    await this.until(() => one("#file").onchange);
    one("#file").files = chosen.files;
    one("#file").dispatchEvent(new Event("change"));
    await this.until(() => one("#file").value === "");
    const clicked = performance.now();
    const since = () => (performance.now() - clicked) / 1000;
    const times = {};
    one("#check").click();
    await new Promise((resolve) => setTimeout(resolve));
    await this.until(() => {
      if (one("[data-since]")) times.edit ??= since();
      if (one("#report .finding")) times.finding ??= since();
      if (one("#score[data-score]")) times.score ??= since();
      return !one("#check-view .stop:enabled");
    });
    const points = one("#score").dataset.score;
    const kinds = [...document.querySelectorAll("#report [data-language=en] .finding")];
    const findings = kinds.map((each) => each.dataset.kind);
    return { ...times, end: since(), sinceOpening: clicked / 1000 + times.score, points, findings };
  },
})

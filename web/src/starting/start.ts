/**
 * It stands at the top of the page itself, so it runs even if the rest does not come. It fetches
 * the page again if that was cut, and then the page's script. It also says when the line is cut.
 */
import { Connection, MOST_SILENCE } from "./connection.ts";
import { buildOf, checked, filesOfThisBuild, ifAllowed, isOutOfDate, SITE } from "./files.ts";

declare global {
  var connection: Connection;
  /** The page's last lines call it. */
  var pageHasCome: (canRun: boolean) => void;
  /** Whether a reload would keep the student's work. The page's script sets it. */
  var mayReload: boolean;
}

const LOOK_EVERY = 500; // Milliseconds.
const LOOK_FOR_BUILD_EVERY = 5000;
let hasCome = false;
let wasCut = false;
let isLookingForBuild = false;

window.mayReload = true;
window.connection = new Connection((isCut) => {
  const notice = document.getElementById("cut");
  if (notice && isCut !== wasCut) {
    notice.hidden = !isCut;
  }
  wasCut = isCut;
  if (isCut && hasCome) {
    takeOtherBuild();
  }
});
addEventListener("online", () => connection.tryNow());

const watching = watchPage();
window.pageHasCome = (canRun) => {
  hasCome = true;
  clearInterval(watching);
  if (canRun) {
    runScript();
  }
};

/** The page is cut if the browser has stopped reading it, or if it has stopped growing. */
function watchPage() {
  let elements = 0;
  let silence = 0;
  return setInterval(() => {
    const now = document.querySelectorAll("*").length;
    silence = now === elements ? silence + LOOK_EVERY : 0;
    elements = now;
    if (document.readyState !== "loading" || silence >= MOST_SILENCE) {
      clearInterval(watching);
      fetchPageAgain();
    }
  }, LOOK_EVERY);
}

/** Not by a reload, which would end in the browser's own error page if the line is still cut. */
async function fetchPageAgain(): Promise<void> {
  const isWhole = async (bytes: ArrayBuffer) => buildOf(bytes) !== undefined;
  const page = await connection.fetch({ url: SITE, isWhole });
  // The browser's own try may have ended first. It is not stopped, as that would forbid writing.
  if (!hasCome) {
    document.open();
    document.write(new TextDecoder().decode(page));
    document.close();
  }
}

async function runScript(): Promise<void> {
  const file = checked(filesOfThisBuild().script);
  const kept = await ifAllowed(async () => (await caches.match(file.url))?.arrayBuffer());
  const bytes = kept && (await file.isWhole(kept)) ? kept : await connection.fetch(file);
  const script = document.createElement("script");
  script.type = "module";
  script.src = URL.createObjectURL(new Blob([bytes], { type: "text/javascript" }));
  document.body.append(script);
}

/** This build's files may be gone from the host, or not there yet. */
async function takeOtherBuild(): Promise<void> {
  if (mayReload && !isLookingForBuild) {
    isLookingForBuild = true;
    if ((await isOutOfDate()) && wasCut && mayReload) {
      location.reload();
    }
    setTimeout(() => {
      isLookingForBuild = false;
    }, LOOK_FOR_BUILD_EVERY);
  }
}

// The page has one verdict: that of the last check, if it ran to its end and nothing was offered or edited since.
import { announce, button, byId, causeOf, counted, save, table, tag } from "./dom.js";
import { Engine } from "./engine.js";

const checker = new Engine("checker-program");
const panel = byId("verdict", HTMLElement);

/**
 * @param {"none" | "running" | "verified" | "failed"} state
 * @param {string} headline
 * @param {...(Node | false)} body
 */
function present(state, headline, ...body) {
  const focused = panel.contains(document.activeElement);
  panel.dataset.state = state;
  panel.replaceChildren(tag("p", { className: "headline" }, headline), ...body.filter(part => part !== false));
  if (focused) panel.focus({ preventScroll: true });
  announce(headline);
}

/**
 * Ends any check, and takes down any verdict.
 * @param {string} reason
 */
export function withdraw(reason) {
  checker.begin();
  present("none", "No verdict.", tag("p", {}, reason));
}

/** Brings the verdict into view. */
export function showVerdict() {
  panel.scrollIntoView({ block: "nearest" });
}

/**
 * Runs the checker, and shows its verdict.
 * @param {string} subject what is checked, in words
 * @param {() => Promise<import("./protocol.js").Request>} prepare
 * @param {(line: number) => void} [locate] shows a line of what is checked
 */
export async function check(subject, prepare, locate) {
  const signal = checker.begin();
  const bar = tag("progress", { max: 1, ariaLabel: "Progress of the check" });
  const stop = Object.assign(button("Stop", () => withdraw("The check was stopped before its end.")), { id: "stop" });
  present("running", `Checking ${subject}…`, tag("div", { className: "row" }, bar, stop));
  const start = performance.now();
  try {
    const request = await prepare();
    signal.throwIfAborted();
    /** @type {import("./protocol.js").Verdict} */
    const verdict = await checker.run(request, signal, fraction => { bar.value = fraction; });
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    present(verdict.summary.verified ? "verified" : "failed", verdict.summary.conclusion,
      tag("p", { className: "note" }, `This browser checked ${subject} in ${seconds} s, as `, tag("code", {}, verdict.command), " does."),
      ...account(verdict, locate));
  } catch (error) {
    if (!signal.aborted) withdraw(`The check of ${subject} did not finish: ${causeOf(error)}`);
  }
}

/**
 * Lays out what the checker said, in its own words.
 * @param {import("./protocol.js").Verdict} verdict
 * @param {(line: number) => void} [locate]
 * @returns {(Node | false)[]}
 */
function account({ text, summary }, locate) {
  const line = summary.failures.find(failure => failure.line > 0)?.line;
  const claims = summary.claims.filter(claim => claim.status !== "not-checked");
  return [
    tag("pre", { tabIndex: 0, role: "group", ariaLabel: "What the checker printed" }, text),
    tag("details", {}, tag("summary", {}, "Each claim in full"),
      table("Claims", ["Status", "Place", "Claim", "Found"], claims.map(claim =>
        [tag("span", { className: `nowrap ${claim.status}` }, claim.status), claim.place, claim.statement, claim.found]))),
    tag("details", {}, tag("summary", {}, `${counted(summary.files.length, "file")} read, with SHA-256`),
      table("Hashes", ["File", "SHA-256"], summary.files.map(file => [tag("code", {}, file.path), tag("code", {}, file.sha256)]))),
    tag("div", { className: "row" },
      locate && line !== undefined && button(`Go to line ${line}`, () => locate(line)),
      button("Save as JSON", () => save("verdict.json", "application/json", JSON.stringify(summary, null, 2) + "\n"))),
  ];
}

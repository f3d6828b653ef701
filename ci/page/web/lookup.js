// The box for a curve, its examples, and the link that reproduces its answer.
import { answerView, choicesView } from "./answer.js";
import { announce, arrival, button, byId, causeOf, tag } from "./dom.js";
import { Engine } from "./engine.js";
import { tableView } from "./table.js";

const finder = new Engine("finder-program");
const box = byId("curve", HTMLTextAreaElement);
const convention = byId("as", HTMLSelectElement);
const answerPanel = byId("answer", HTMLElement);

let typing = 0; // the timer that looks the text up
/** @type {File[]} */
let curveFiles = []; // what the answer is about, if not the text

/**
 * @param {string} state
 * @param {import("./answer.js").View} view
 */
function display(state, { headline, body }) {
  const focused = answerPanel.contains(document.activeElement);
  answerPanel.dataset.state = state;
  answerPanel.replaceChildren(...[headline && tag("p", { className: "headline" }, headline), ...body].filter(part => part instanceof Node));
  box.ariaInvalid = String(state === "error");
  if (focused) answerPanel.focus({ preventScroll: true });
  announce(headline);
}

/**
 * Shows the answer to a request, unless another comes first. One that is slow can be stopped.
 * @param {() => Promise<import("./protocol.js").Request>} prepare
 */
async function ask(prepare) {
  clearTimeout(typing);
  const signal = finder.begin();
  const bar = tag("progress", { max: 1, ariaLabel: "Progress of the reading" });
  const stop = button("Stop", () => {
    finder.begin();
    display("empty", { headline: "Stopped, with no answer.", body: [] });
  });
  answerPanel.dataset.state = "stale";
  const slow = setTimeout(() => signal.aborted || display("busy", { headline: "Reading…", body: [tag("div", { className: "row" }, bar, stop)] }), 300);
  try {
    const [request] = await Promise.all([prepare(), arrival("catalogue")]);
    /** @type {import("./protocol.js").Result} */
    const { answer, choices, table } = await finder.run(request, signal, fraction => { bar.value = fraction; });
    if (table) display("table", tableView(table));
    if (choices) display("choices", choicesView(choices, as => enter(box.value, as)));
    if (answer) display(answer.error ? "error" : answer.curve ? "found" : "none", answerView(answer, box, link()));
  } catch (error) {
    if (!signal.aborted) display("error", { headline: `There is no answer: ${causeOf(error)}`, body: [] });
  } finally {
    clearTimeout(slow);
  }
}

/** @returns {string} the fragment that reproduces the answer */
function link() {
  return `#curve=${encodeURIComponent(box.value.toWellFormed?.() ?? box.value)}${convention.value && "&as=" + convention.value}`;
}

function lookUpText() {
  curveFiles = [];
  if (location.hash.startsWith("#curve=") && location.hash !== link()) history.replaceState(null, "", "#"); // it would lead to another curve
  if (box.value.trim()) return ask(async () => ({ job: "paste", text: box.value, as: convention.value }));
  clearTimeout(typing);
  finder.begin();
  return display("empty", { headline: "", body: [] });
}

/**
 * Answers for each curve of some files.
 * @param {File[]} files
 */
export function lookUpFiles(files) {
  curveFiles = files;
  box.value = "";
  ask(async () => ({
    job: "curves", as: convention.value,
    files: await Promise.all(files.map(async file => ({ path: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }))),
  }));
  byId("find", HTMLElement).scrollIntoView();
}

/**
 * @param {string} text
 * @param {string} as
 */
function enter(text, as) {
  box.value = text;
  convention.value = as;
  lookUpText();
}

/** Reads #curve=TEXT&as=FLAG. A plus sign stands for itself, and so does a % that starts no escape. */
function followLink() {
  const flags = [...convention.options].map(option => option.value).join("|");
  const [, text, as] = location.hash.match(new RegExp(`^#curve=(.*?)(?:&as=(${flags}))?$`)) ?? [];
  if (text === undefined) return;
  box.value = text.replace(/(%[0-9a-f]{2})+/gi, escapes =>
    new TextDecoder().decode(Uint8Array.from(escapes.slice(1).split("%"), digits => parseInt(digits, 16))));
  convention.value = as ?? "";
  curveFiles = [];
  ask(async () => ({ job: "paste", text: box.value, as: convention.value }));
  if (scrollY > 0) byId("find", HTMLElement).scrollIntoView();
}

/** Wires the controls of the section, and answers for the curve in the address. */
export function wireLookUp() {
  finder.start().catch(() => {}); // the first question will say why
  box.oninput = () => {
    answerPanel.dataset.state = "stale";
    clearTimeout(typing);
    typing = window.setTimeout(lookUpText, 120);
  };
  convention.onchange = () => curveFiles.length > 0 ? lookUpFiles(curveFiles) : lookUpText();
  for (const example of byId("examples", HTMLElement).querySelectorAll("button")) {
    example.onclick = () => enter(example.value, example.dataset.as ?? "");
  }
  addEventListener("hashchange", followLink);
  followLink();
  if (box.value && !answerPanel.dataset.state) lookUpText(); // it was typed while the page loaded
}

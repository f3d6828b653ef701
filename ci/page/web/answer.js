// The answer for one curve, with its entry copied from the catalogue.
import { button, byId, selectIn, tag } from "./dom.js";

/** @typedef {{ headline: string, body: (Node | false | undefined)[] }} View */

/** The number of curves in the catalogue. */
export const total = byId("total", HTMLElement).textContent;

/**
 * @param {import("./protocol.js").Curve} curve
 * @returns {{ name: string, id: string }} its name, and the id of its row in the catalogue
 */
export function entryOf(curve) {
  return { name: `discriminant ${curve.discriminant}, class ${curve.class}`.replace("-", "−"), id: `curve${curve.discriminant}-${curve.class}` };
}

/**
 * @param {string | undefined} flag
 * @returns {string} the name of a convention of invariants
 */
function titleOf(flag) {
  return [...byId("as", HTMLSelectElement).options].find(option => option.value === flag)?.dataset.title ?? "";
}

/**
 * @param {import("./protocol.js").Answer} answer
 * @param {HTMLTextAreaElement} box where the text stands
 * @param {string} fragment of the link to this answer
 * @returns {View}
 */
export function answerView(answer, box, fragment) {
  if (answer.error) return problemView(answer.error, box);
  const { curve, invariants } = answer;
  const reading = tag("dl", {},
    tag("dt", {}, answer.as ? `Read as ${titleOf(answer.as)}` : "Read"), tag("dd", {}, tag("code", {}, answer.label && `${answer.label}: `, answer.read)),
    invariants && !curve && tag("dt", {}, "g₁, g₂, g₃"), invariants && !curve && tag("dd", {}, tag("code", {}, invariants.join(", "))));
  const remarks = [...answer.remarks ?? []];
  if (answer.guessed) remarks.unshift("You did not say which invariants these are. Only this reading is in the list; if they are of another kind, choose it above.");
  const row = curve && document.getElementById(entryOf(curve).id);
  return {
    headline: curve ? `One of the ${total}: ${entryOf(curve).name}.` : `None of the ${total}.`,
    body: [
      reading,
      ...remarks.map(remark => tag("p", { className: "remark" }, remark)),
      curve ? tag("p", {}, `Up to a twist it is the curve below, which is ${curve.inPaper ? "" : "not "}one of the paper’s.`)
        : tag("p", {}, "Either its field of moduli is not Q, or its Jacobian is not isogenous to the square of a CM elliptic curve."),
      row ? entryView(row) : undefined,
      curve && tag("details", {}, tag("summary", {}, "As ", tag("code", {}, "certify identify --surfaces"), " prints it"), tag("pre", {}, answer.printed)),
      tag("p", { className: "row" },
        tag("a", { href: fragment, id: "link" }, "Link to this answer"),
        row && tag("a", { href: `#${row.id}` }, "Show it in the catalogue")),
    ],
  };
}

/**
 * Copies what a row of the catalogue unfolds to.
 * @param {HTMLElement} row
 * @returns {HTMLElement}
 */
function entryView(row) {
  const [summary, ...rest] = row.querySelector("details")?.cloneNode(true).childNodes ?? [];
  return tag("div", { className: "entry" }, tag("p", { className: "equation" }, ...summary.childNodes), ...rest);
}

/**
 * Quotes the line of an error, with its place marked.
 * @param {import("./protocol.js").Problem} problem
 * @param {HTMLTextAreaElement} box
 * @returns {View}
 */
function problemView({ cause, line, column, length }, box) {
  const context = 60;
  const characters = [...box.value.split("\n")[line - 1] ?? ""];
  const start = Math.max(column - 1, 0);
  const [before, at, after] = [characters.slice(0, start), characters.slice(start, start + length), characters.slice(start + length)].map(part => part.join(""));
  /** @param {string} text */
  const cut = text => text.length > context ? text.slice(0, context) + "…" : text;
  return {
    headline: `Not read: ${cause}`,
    body: [
      tag("pre", {}, before.length > context ? "…" + before.slice(-context) : before, tag("mark", {}, cut(at) || " "), cut(after)),
      tag("p", {}, button(`Go to line ${line}, column ${start + 1}`, () => selectIn(box, line, before.length, before.length + at.length))),
    ],
  };
}

/**
 * Asks which invariants some numbers are.
 * @param {import("./protocol.js").Answer[]} choices
 * @param {(flag: string) => void} choose
 * @returns {View}
 */
export function choicesView(choices, choose) {
  return {
    headline: "Which invariants are these?",
    body: choices.map(({ as = "", curve }) => tag("p", {},
      "As ", button(titleOf(as), () => choose(as)), ` they are ${curve ? entryOf(curve).name : `none of the ${total}`}.`)),
  };
}

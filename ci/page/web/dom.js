// Small tools for the document. Text becomes text nodes only: no string is ever parsed as markup.

/**
 * Returns the element with this id, which must be of this type.
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function byId(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new TypeError(`the page has no ${type.name} #${id}`);
  return found;
}

/**
 * Waits until the whole of an element has been read. The script runs before the end of the page has come.
 * @param {string} id
 */
export async function arrival(id) {
  while (document.readyState === "loading" && !document.getElementById(id)?.nextSibling) {
    await new Promise(resolve => setTimeout(resolve, 10));
  }
}

/**
 * Makes an element. Children that are empty or false are left out.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} name
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {...(Node | string | false | null | undefined)} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function tag(name, properties, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  for (const child of children) if (child) made.append(child);
  return made;
}

/**
 * @param {string} label
 * @param {() => void} action
 * @returns {HTMLButtonElement}
 */
export function button(label, action) {
  return tag("button", { type: "button", onclick: action }, label);
}

/**
 * Makes a table in a frame that scrolls, by the keyboard too.
 * @param {string} label
 * @param {string[]} headings
 * @param {(Node | string)[][]} cells
 * @returns {HTMLElement}
 */
export function table(label, headings, cells) {
  return tag("div", { className: "frame", tabIndex: 0, role: "group", ariaLabel: label }, tag("table", {},
    tag("thead", {}, tag("tr", {}, ...headings.map(heading => tag("th", { scope: "col" }, heading)))),
    tag("tbody", {}, ...cells.map(row => tag("tr", {}, ...row.map(cell => tag("td", {}, cell)))))));
}

/**
 * Tells a screen reader what has changed.
 * @param {string} text
 */
export function announce(text) {
  byId("announcement", HTMLElement).textContent = text;
}

/**
 * Offers the reader a file.
 * @param {string} name
 * @param {string} type
 * @param {BlobPart} content
 */
export function save(name, type, content) {
  const href = URL.createObjectURL(new Blob([content], { type }));
  tag("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Selects a line of a text box, or a part of the line, and scrolls to it.
 * @param {HTMLTextAreaElement} box
 * @param {number} line from 1
 * @param {number} [from]
 * @param {number} [to]
 */
export function selectIn(box, line, from = 0, to) {
  const lines = box.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  box.focus();
  box.setSelectionRange(start + from, start + (to ?? lines[line - 1]?.length ?? 0));
  box.scrollTop = box.scrollHeight * (line - 1) / lines.length - box.clientHeight / 2;
}

/**
 * Writes a number with its noun.
 * @param {number} n
 * @param {string} noun
 * @returns {string}
 */
export function counted(n, noun) {
  return `${n.toLocaleString("en")} ${noun}${n === 1 ? "" : "s"}`;
}

/**
 * Gives the words of anything that was thrown.
 * @param {unknown} thrown
 * @returns {string}
 */
export function causeOf(thrown) {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

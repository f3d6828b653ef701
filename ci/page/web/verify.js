// The three things that can be checked: the certificates inside the page, the reader's own, and one that is being edited.
import { byId, counted, save, selectIn } from "./dom.js";
import { payload } from "./engine.js";
import { check, showVerdict, withdraw } from "./verdict.js";

const editor = byId("editor", HTMLTextAreaElement);
const sample = byId("sample", HTMLSelectElement);
let editing = 0; // the timer that checks the edited text

/** The most that the page reads at once: all of it is held in memory, twice. */
const mostBytes = 256 << 20;

function checkAll() {
  clearTimeout(editing);
  check("the certificates inside the page", async () => ({ job: "theorems", files: [{ path: "certs.zip", bytes: await payload("certificates") }] }));
  showVerdict();
}

/**
 * Checks files, a folder or a zip archive.
 * @param {import("./offers.js").Offer[]} offers
 */
export function checkOffers(offers) {
  clearTimeout(editing);
  const { path } = offers[0];
  const job = offers.some(offer => offer.path.includes("/")) ? "folder" : offers.length === 1 && /\.zip$/i.test(path) ? "archive" : "files";
  check(offers.length === 1 ? `your ${path}` : `your ${counted(offers.length, "file")}`, async () => {
    if (offers.reduce((sum, { file }) => sum + file.size, 0) > mostBytes) throw new Error(`the page takes at most ${mostBytes >> 20} MiB at once`);
    return { job, files: await Promise.all(offers.map(async ({ path, file }) => ({ path, bytes: new Uint8Array(await file.arrayBuffer()) }))) };
  });
  showVerdict();
}

function checkEdited() {
  clearTimeout(editing);
  const files = [{ path: sample.value, bytes: new TextEncoder().encode(editor.value) }];
  check("the text in the editor", async () => ({ job: "files", files }), line => selectIn(editor, line));
}

function restore() {
  editor.value = sample.selectedOptions[0].dataset.text ?? "";
}

/** Wires the controls of the section. */
export function wireVerify() {
  byId("verify", HTMLButtonElement).onclick = checkAll;
  byId("save", HTMLButtonElement).onclick = async () => save("cmsquares-certs.zip", "application/zip", await payload("certificates"));
  byId("check-edited", HTMLButtonElement).onclick = () => { checkEdited(); showVerdict(); };
  byId("restore", HTMLButtonElement).onclick = sample.onchange = () => { restore(); checkEdited(); };
  editor.oninput = () => {
    withdraw("The text in the editor has changed.");
    clearTimeout(editing);
    editing = window.setTimeout(checkEdited, 400);
  };
  restore();
}

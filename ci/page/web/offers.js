// Files that are dropped anywhere on the page, or chosen: certificates go to the checker, and curves are looked up.
import { byId, causeOf } from "./dom.js";
import { lookUpFiles } from "./lookup.js";
import { showVerdict, withdraw } from "./verdict.js";
import { checkOffers } from "./verify.js";

/** @typedef {{ path: string, file: File }} Offer The path has a slash if the file came in a folder. */

let offered = 0; // counts the offers, so that one which is slow to read cannot overtake a later one

/**
 * Tells a certificate by its name or the key near one of its ends, and a folder or an archive of them by its path.
 * @param {Offer} offer
 * @returns {Promise<boolean>}
 */
async function isCertificate({ path, file }) {
  return /\/|\.(ya?ml|zip)$/i.test(path) || /\bkind["']?\s*:/.test(await new Blob([file.slice(0, 4096), file.slice(-4096)]).text());
}

/**
 * @param {FileSystemEntry} entry
 * @returns {Promise<Offer[]>}
 */
async function filesBelow(entry) {
  if (entry.isFile) {
    const file = await new Promise((resolve, reject) => /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject));
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  /** @type {Offer[]} */
  const found = [];
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return found;
    found.push(...(await Promise.all(batch.map(filesBelow))).flat());
  }
}

/**
 * Takes down the verdict at once, since it may be taken for one on these files, and then deals with them.
 * @param {Promise<Offer[]> | Offer[]} listing
 */
async function receive(listing) {
  const turn = ++offered;
  withdraw("Reading what you gave…");
  try {
    const offers = await listing;
    if (offers.length === 0) throw new Error("there is no file in it");
    const certificates = (await Promise.all(offers.map(isCertificate))).includes(true);
    if (turn !== offered) return;
    if (certificates) return checkOffers(offers);
    withdraw("What you gave is not a certificate, so it was read as a file of curves, under “Find your curve”.");
    lookUpFiles(offers.map(({ file }) => file));
  } catch (error) {
    if (turn !== offered) return;
    withdraw(`What you gave could not be read: ${causeOf(error)}`);
    showVerdict();
  }
}

/**
 * @param {Iterable<File>} files
 * @returns {Offer[]}
 */
function offersOf(files) {
  return [...files].map(file => ({ path: file.webkitRelativePath || file.name, file }));
}

/**
 * Calls back with the chosen files. The input is emptied, so that a file can be chosen again once it has changed.
 * @param {string} id
 * @param {(files: File[]) => void} use
 */
function whenChosen(id, use) {
  const input = byId(id, HTMLInputElement);
  input.onchange = () => {
    const files = [...input.files ?? []];
    input.value = "";
    if (files.length > 0) use(files);
  };
}

/** Wires the file inputs, and makes the whole page a place to drop files. */
export function wireOffers() {
  whenChosen("files", files => receive(offersOf(files)));
  whenChosen("folder", files => receive(offersOf(files)));
  whenChosen("curve-file", lookUpFiles);

  const { classList } = document.body;
  addEventListener("dragover", event => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    classList.add("dropping");
  });
  addEventListener("dragleave", () => classList.remove("dropping"));
  addEventListener("drop", event => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    classList.remove("dropping");
    const entries = [...event.dataTransfer.items].flatMap(item => item.webkitGetAsEntry() ?? []);
    receive(entries.some(entry => entry.isDirectory) ? Promise.all(entries.map(filesBelow)).then(lists => lists.flat()) : offersOf(event.dataTransfer.files));
  });
}

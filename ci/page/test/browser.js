// Opens the page in Chromium, and runs the commands that it is held against.
// CMSQUARES_BUILD names a directory that has page.html, certify and check.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

/** @typedef {import("playwright-core").Page} Page */

export const repository = fileURLToPath(new URL("../../..", import.meta.url));
const build = resolve(process.env.CMSQUARES_BUILD ?? assert.fail("CMSQUARES_BUILD is not set: run ci/page.sh"));
export const address = pathToFileURL(join(build, "page.html")).href;

/** @returns {Promise<import("playwright-core").Browser>} */
export function launch() {
  const onPath = (process.env.PATH ?? "").split(delimiter).map(directory => join(directory, "chromium")).find(existsSync);
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? onPath ?? assert.fail("chromium is not on the path, and CHROMIUM does not name it"),
    chromiumSandbox: process.getuid?.() !== 0, // as root it does not start with one
    args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic", "--disable-gpu"],
  });
}

/**
 * Opens the page for one test, which then fails on any request, dialog or message on the console.
 * @param {import("playwright-core").Browser} browser
 * @param {(page: Page) => Promise<void>} use
 * @param {{ fragment?: string } & import("playwright-core").BrowserContextOptions} [options]
 */
export async function visit(browser, use, { fragment = "", ...options } = {}) {
  const context = await browser.newContext({ offline: true, ...options });
  context.setDefaultTimeout(300_000); // against a hang: the benchmark measures speed
  /** @type {string[]} */
  const faults = [];
  context.on("request", request => request.url().startsWith("blob:") || request.url().split("#")[0] === address || faults.push(`request: ${request.url()}`));
  context.on("console", message => faults.push(`console: ${message.text()}`));
  context.on("weberror", error => faults.push(`error: ${error.error().stack}`));
  context.on("dialog", dialog => { faults.push(`dialog: ${dialog.message()}`); dialog.dismiss(); });
  try {
    const page = await context.newPage();
    await page.goto(address + fragment);
    await use(page);
    assert.deepEqual(faults, []);
  } finally {
    await context.close();
  }
}

/**
 * Waits until a panel has settled, and returns its state and its text.
 * @param {Page} page
 * @param {"#answer" | "#verdict"} panel
 * @returns {Promise<{ state: string | null, text: string }>}
 */
export async function settled(page, panel) {
  const waiting = panel === "#answer" ? ["stale", "busy"] : ["none", "running"];
  const done = page.locator(`${panel}[data-state]${waiting.map(state => `:not([data-state=${state}])`).join("")}`);
  return done.evaluate(element => ({ state: element.getAttribute("data-state"), text: element.textContent ?? "" }));
}

/**
 * Clicks a button that saves a file, and returns where the file is.
 * @param {Page} page
 * @param {string} name
 * @returns {Promise<string>}
 */
export async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name }).click()]);
  return download.path();
}

/**
 * Drops files on the page.
 * @param {Page} page
 * @param {Record<string, string>} files
 */
export function drop(page, files) {
  return page.evaluate(files => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of Object.entries(files)) dataTransfer.items.add(new File([text], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, files);
}

/**
 * Runs certify or check.
 * @param {string[]} words
 * @param {{ cwd?: string, input?: string }} [options]
 * @returns {import("node:child_process").SpawnSyncReturns<string>}
 */
export function command([program, ...args], options) {
  const result = spawnSync(join(build, program), args, { cwd: repository, encoding: "utf8", maxBuffer: 1 << 28, ...options });
  assert.ifError(result.error);
  return result;
}

/**
 * @param {string} path within the repository
 * @returns {string}
 */
export function source(path) {
  return readFileSync(join(repository, path), "utf8");
}

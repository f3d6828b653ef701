// Checking certificates.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { command, drop, launch, repository, saved, settled, source, visit } from "./browser.js";

const browser = await launch();
const scratch = mkdtempSync(join(tmpdir(), "cmsquares-page"));
after(() => { rmSync(scratch, { recursive: true }); return browser.close(); });

const honest = source("certs/disc-0040.yaml");
const forged = honest.replace("decomposable: true", "decomposable: false");

/**
 * Requires the verdict on show to be that of a command, in its text and in its JSON.
 * @param {import("./browser.js").Page} page
 * @param {string} state
 * @param {string[]} args of check
 * @param {string} [cwd]
 */
async function sameVerdict(page, state, args, cwd = repository) {
  assert.equal((await settled(page, "#verdict")).state, state);
  const { stdout, stderr } = command(["check", ...args], { cwd });
  assert.equal(await page.textContent("#verdict > pre"), stderr + stdout);
  const json = JSON.parse(command(["check", "--format", "json", ...args], { cwd }).stdout);
  assert.deepEqual({ ...JSON.parse(readFileSync(await saved(page, "Save as JSON"), "utf8")), version: json.version }, json);
}

/** @param {import("./browser.js").Page} page */
async function noVerdict(page) {
  assert.equal(await page.evaluate(() => (document.title + document.body.innerText).match(/.*verified.*/i)?.[0]), undefined);
}

test("there is no verdict until Verify has run to its end, and then it is the command's", () => visit(browser, async page => {
  await noVerdict(page);
  await page.click("#verify");
  await page.locator("#verdict progress[value]").waitFor();
  await page.click("#stop");
  assert.match(await page.innerText("#verdict"), /No verdict.*stopped/s);
  await noVerdict(page);

  await page.click("#verify");
  await page.fill("#curve", "x^6 + 1");
  assert.equal((await settled(page, "#answer")).state, "found");
  await sameVerdict(page, "verified", ["--all", "--strict"]);
  assert.ok((await page.textContent("#verdict"))?.includes(execFileSync("sha256sum", { input: honest, encoding: "utf8" }).slice(0, 64)));

  await page.locator("#editor").press("1");
  assert.notEqual(await page.getAttribute("#verdict", "data-state"), "verified");
}));

test("the saved certificates are those of the repository, with their hashes", () => visit(browser, async page => {
  const folder = join(scratch, "saved");
  execFileSync("unzip", ["-q", await saved(page, "Save the certificates"), "-d", folder]);
  execFileSync("sha256sum", ["--check", "--quiet", "SHA256SUMS"], { cwd: folder });
  execFileSync("diff", ["-r", "certs", join(repository, "certs")], { cwd: folder });
}));

test("a forged or unreadable file fails as it does for the command", () => visit(browser, async page => {
  for (const [text, state] of [[honest, "verified"], [forged, "failed"], [`# another layout\n${honest}`, "verified"], [honest.slice(0, 300), "failed"], ["", "failed"]]) {
    writeFileSync(join(scratch, "mine.yaml"), text);
    await page.setInputFiles("#files", join(scratch, "mine.yaml"));
    await sameVerdict(page, state, ["mine.yaml"], scratch);
  }
}));

test("a folder is checked as a whole", () => visit(browser, async page => {
  const folder = join(scratch, "paper");
  cpSync(join(repository, "certs"), folder, { recursive: true, filter: path => !/(surfaces|maps|5460\.yaml)$/.test(path) });
  await page.setInputFiles("#folder", folder);
  await sameVerdict(page, "failed", ["paper"], scratch);
}));

test("whatever is dropped takes the verdict down", () => visit(browser, async page => {
  for (const [name, text] of [["forged.txt", forged], ["notes.txt", "no certificate"], ["broken.zip", "PK"]]) {
    await drop(page, { "honest.yaml": honest });
    assert.equal((await settled(page, "#verdict")).state, "verified");
    await drop(page, { [name]: text });
    assert.doesNotMatch(await page.innerText("#verdict"), /VERIFIED/);
    await page.locator("#verdict").getByText(/FAILED|not a certificate|did not finish/).first().waitFor();
  }
}));

test("each certificate in the editor verifies, and fails with a digit changed", () => visit(browser, async page => {
  for (let index = await page.locator("#sample option").count(); index-- > 0;) {
    await page.selectOption("#sample", { index });
    assert.equal((await settled(page, "#verdict")).state, "verified");
    const text = await page.inputValue("#editor");
    await page.fill("#editor", text.replace(/(invariants: \[-?)(\d)/, (_, key, digit) => key + (digit % 9 + 1)));
    assert.doesNotMatch(await page.innerText("#verdict"), /VERIFIED/);
    assert.equal((await settled(page, "#verdict")).state, "failed");
    await page.getByRole("button", { name: "Go to line" }).click();
    assert.equal(await page.evaluate(() => document.activeElement?.id), "editor");
    await page.click("#restore");
    assert.equal((await settled(page, "#verdict")).state, "verified");
  }
}));

test("a checker that crashes gives no verdict, and the next one starts afresh", () => visit(browser, async page => {
  const [worker] = await Promise.all([page.waitForEvent("worker"), page.click("#check-edited")]);
  assert.equal((await settled(page, "#verdict")).state, "verified");
  await worker.evaluate(() => { self.onmessage = () => { throw new RangeError("out of memory"); }; });
  await page.click("#verify");
  await page.locator("#verdict").getByText(/did not finish.*out of memory/).waitFor();
  await noVerdict(page);
  await page.click("#check-edited");
  assert.equal((await settled(page, "#verdict")).state, "verified");
}));

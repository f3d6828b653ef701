// Finding a curve.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { command, drop, launch, saved, settled, source, visit } from "./browser.js";

const browser = await launch();
after(() => browser.close());

/**
 * @param {import("./browser.js").Page} page
 * @param {string} text
 */
async function paste(page, text) {
  await page.fill("#curve", text);
  return settled(page, "#answer");
}

test("each example has the command's answer", () => visit(browser, async page => {
  const states = [];
  for (const example of await page.locator("#examples button").all()) {
    await example.click();
    const { state, text } = await settled(page, "#answer");
    states.push(state);
    if (state === "table") continue;
    const as = await page.inputValue("#as");
    const identify = ["certify", "identify", "--surfaces", as ? `--${as}` : "--", await page.inputValue("#curve")];
    const { found, read } = JSON.parse(command(identify.toSpliced(2, 0, "--format", "json")).stdout);
    assert.equal(state, found ? "found" : "none");
    assert.ok(text.includes(read), text);
    if (found) assert.equal(await page.textContent("#answer > details pre"), command(identify).stdout);
  }
  assert.deepEqual([...new Set(states)], ["found", "none", "table"]);
}));

test("an answer has the catalogue's entry, and a link that reproduces it", () => visit(browser, async page => {
  const twist = await paste(page, "y^2 = 3*x^6 + 5 # 100% & more");
  assert.match(twist.text, /One of the 210: discriminant −12, class 2/);
  assert.equal(await page.textContent("#answer .entry"), await page.textContent("#curve-12-2 details"));
  const link = await page.getAttribute("#link", "href");
  await visit(browser, async again => assert.deepEqual(await settled(again, "#answer"), twist), { fragment: link ?? "" });
  await page.getByRole("link", { name: "Show it in the catalogue" }).click();
  await page.locator("#curve-12-2 details[open]").first().waitFor();
}));

test("a link may be typed by hand", () => visit(browser, async page => {
  assert.match((await settled(page, "#answer")).text, /discriminant −8, class 2.*y\^2 = x\^5 \+ x/);
  await page.evaluate(() => { location.hash = "curve=[40,-80,-320,256]&as=clebsch"; });
  await page.getByText("Read as Clebsch").waitFor();
  await page.evaluate(() => { location.hash = "curve=x%^5%ff"; });
  await page.locator("#answer[data-state=error]").waitFor();
}, { fragment: "#curve=y^2=x^5+x" }));

test("invariants of no stated kind are never taken for one in silence", () => visit(browser, async page => {
  assert.match((await paste(page, "[40, -80, -320, 256]")).text, /discriminant −8.*Read as the Igusa–Clebsch invariants.*You did not say which/);
  assert.equal((await paste(page, "1, 2, 3")).state, "choices");
  await page.locator("#answer").getByRole("button", { name: "Kohel" }).click();
  assert.match((await settled(page, "#answer")).text, /^None of the 210.Read as Kohel/);
}));

test("an error points at its place", () => visit(browser, async page => {
  for (const text of ["y^2 = x^5 + 0.5", "\n\ny² = x⁵ − 0.5x\n", "# 𝓔\nf = x^6 + 1\nh = 0.5*x"]) {
    assert.equal((await paste(page, text)).state, "error");
    assert.equal(await page.textContent("#answer mark"), "0.5");
    await page.getByRole("button", { name: "Go to line" }).click();
    assert.equal(await page.evaluate(() => /** @type {HTMLTextAreaElement} */ (document.activeElement).selectionStart), text.indexOf("0.5"));
  }
}));

test("markup stays text", () => visit(browser, async page => {
  const markup = `<img src=x onerror=alert(1)></textarea><script>alert(2)</script>`;
  assert.ok((await paste(page, markup)).text.includes("<img src=x onerror=alert(1)>"));
  await drop(page, { "<img src=x>.txt": `x^6 + 1\n${markup}\n`, "b.txt": "x^5 + x\n" });
  await page.locator("#answer").getByText("<img src=x>.txt").first().waitFor();
  await drop(page, { "<img src=x>.yaml": markup });
  assert.ok((await settled(page, "#verdict")).text.includes("<img src=x>.yaml"));
  assert.equal(await page.locator("img, #answer script, #verdict script").count(), 0);
}));

test("a file of all the curves has the command's answers, each with its entry, as a table and as CSV", () => visit(browser, async page => {
  const known = source("internal/identify/known/curves.jsonl").trim().split("\n").map(line => JSON.parse(line));
  const input = known.map(curve => `[${curve.invariants.join(", ")}]\n`).join("") + "[1, 2, 3]\n";
  await page.selectOption("#as", "g2");
  await drop(page, { "all.txt": input });
  await page.getByText("211 curves read, 210 among the 210.").first().waitFor();
  assert.equal(await page.$$eval("#answer td a", links => links.filter(link => document.querySelector(link.getAttribute("href") ?? "")).length), 210);
  const rows = readFileSync(await saved(page, "Download as CSV"), "utf8").trim().split("\n").slice(1);
  const answers = command(["certify", "identify", "--surfaces", "--format", "json", "--g2", "-"], { input }).stdout.trim().split("\n").map(line => JSON.parse(line));
  assert.deepEqual(rows, answers.map(a =>
    `all.txt,${a.line},,"${a.read}","[${a.invariants.join(", ")}]",${[a.found, a.discriminant, a.class, a.in_paper, a.model_over_Q].join()},,,`));
}));

test("the page answers while a long text is read, and the reading can be stopped", () => visit(browser, async page => {
  await page.setInputFiles("#curve-file", { name: "long.txt", mimeType: "text/plain", buffer: Buffer.from("y^2 = x^6 + 7^900*x + 3^900\n".repeat(500_000)) });
  await page.locator("#answer").getByRole("button", { name: "Stop" }).click();
  assert.equal((await settled(page, "#answer")).text, "Stopped, with no answer.");
  assert.equal((await paste(page, "x^6 + 1")).state, "found");
}));

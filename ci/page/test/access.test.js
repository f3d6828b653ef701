// The page without a mouse, without a wide screen, and without JavaScript.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import axe from "axe-core";
import { launch, settled, visit } from "./browser.js";

const browser = await launch();
after(() => browser.close());

/**
 * Presses Tab until an element has the focus.
 * @param {import("./browser.js").Page} page
 * @param {string} selector
 */
async function tabTo(page, selector) {
  for (let presses = 0; presses < 60; presses++) {
    await page.keyboard.press("Tab");
    if (await page.evaluate(selector => document.activeElement?.matches(selector), selector)) return;
  }
  assert.fail(`Tab does not lead to ${selector}`);
}

test("the keyboard alone finds a curve, stops a check and edits a certificate", () => visit(browser, async page => {
  await tabTo(page, "#curve");
  await page.keyboard.type("x^6 + 1");
  assert.equal((await settled(page, "#answer")).state, "found");
  assert.match(await page.textContent("#announcement") ?? "", /One of the 210/);
  await tabTo(page, "#verify");
  await page.keyboard.press("Enter");
  await tabTo(page, "#stop");
  await page.keyboard.press("Space");
  assert.equal(await page.evaluate(() => document.activeElement?.id), "verdict");
  await tabTo(page, "#files");
  await tabTo(page, "#editor");
  await page.keyboard.type("7");
  assert.equal((await settled(page, "#verdict")).state, "failed");
}));

test("nothing is wider than a phone", () => visit(browser, async page => {
  const fits = async () => assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
  for (const example of await page.locator("#examples button").all()) {
    await example.click();
    await settled(page, "#answer");
    await fits();
  }
  await page.fill("#curve", "9".repeat(500) + "?");
  await page.click("#check-edited");
  await Promise.all([settled(page, "#answer"), settled(page, "#verdict")]);
  await page.$$eval("#verdict details, footer details, #list tr:last-child details", all => all.forEach(details => details.setAttribute("open", "")));
  await fits();
}, { viewport: { width: 320, height: 640 }, hasTouch: true }));

for (const colorScheme of /** @type {const} */ (["light", "dark"])) {
  test(`axe finds no fault of names, roles or contrast in the ${colorScheme} page`, () => visit(browser, async page => {
    await page.click("#check-edited");
    await Promise.all([settled(page, "#answer"), settled(page, "#verdict")]);
    await page.$$eval("#list > tbody > tr, .field", all => all.forEach((part, i) => i % 40 > 0 && part.remove())); // the rest are alike
    await page.evaluate(axe.source);
    /** @type {import("axe-core").AxeResults} */
    const { violations } = await page.evaluate("axe.run({ preload: false })");
    assert.deepEqual(violations.map(fault => `${fault.help}: ${fault.nodes.slice(0, 3).map(node => node.html.slice(0, 200)).join(" ")}`), []);
  }, { colorScheme, fragment: "#curve=x^6+1" }));
}

test("the catalogue and its picture are readable without JavaScript", () => visit(browser, async page => {
  assert.equal(await page.locator("#list > tbody > tr:visible").count(), 210);
  assert.equal(await page.locator("#picture a.dot:visible").count(), 210);
  assert.equal(await page.locator("#verify").isVisible(), false);
  await page.locator("#curve-12-2 summary").first().click();
  assert.match(await page.innerText("#curve-12-2"), /Defined over Q/);
}, { javaScriptEnabled: false }));

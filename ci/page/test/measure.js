// For ci/bench: opens the page in a new browser, and prints the seconds until its first answer and the seconds that Verify takes.
import assert from "node:assert/strict";
import { launch, settled, visit } from "./browser.js";

const browser = await launch();
try {
  await visit(browser, async page => {
    assert.equal((await settled(page, "#answer")).state, "found");
    const answered = await page.evaluate(() => performance.now()); // it counts from the start of the navigation
    const start = performance.now();
    await page.click("#verify");
    assert.equal((await settled(page, "#verdict")).state, "verified");
    console.log(answered / 1000, (performance.now() - start) / 1000);
  }, { fragment: "#curve=x^6+1" });
} finally {
  await browser.close();
}

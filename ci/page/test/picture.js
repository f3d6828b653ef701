// Takes the README's picture of the page: node ci/page/test/picture.js docs/page.png.
import { launch, settled, visit } from "./browser.js";

const browser = await launch();
try {
  await visit(browser, async page => {
    await settled(page, "#answer");
    await page.screenshot({ path: process.argv[2] });
  }, { fragment: "#curve=" + encodeURIComponent("y^2 = 3x^6 + 5"), viewport: { width: 1180, height: 720 } });
} finally {
  await browser.close();
}

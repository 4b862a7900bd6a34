// The main path of site.test.js in Firefox, which needs a display for WebGL. Its driver has no clipboard, dead keys or downloads.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
// The newest driver asks for commands that Firefox's long-term release lacks.
import { firefox } from "playwright-for-firefox";
import { computer, native, prices, scratch, serve } from "./student.js";

const EDITOR = "Text of MODEL.CP";
const MODEL = "normal: sum[all] $ == 1; cap: for[all] $ <= 0.15;";

/** What these clicks hand to the browser to save. */
async function download(student, ...labels) {
  await student.page.evaluate(() => {
    window.saved = new Promise((receive) => (URL.createObjectURL = (blob) => (receive(blob), "#")));
    HTMLAnchorElement.prototype.click = () => {};
  });
  await student.click(...labels);
  return Buffer.from(await student.page.evaluate(async () => [...(await (await window.saved).bytes())]));
}

test("from dropped prices to a report with the native program's numbers, through a reload", { timeout: 300_000 }, async (t) => {
  const executablePath = process.env.FIREFOX ?? execFileSync("which", ["firefox-esr"]).toString().trim();
  const firefoxUserPrefs = { "webgl.force-enabled": true };
  const browser = await firefox.launch({ channel: "moz-firefox", executablePath, headless: false, firefoxUserPrefs });
  const site = await serve();
  t.after(() => (site.stop(), browser.close()));

  const student = await (await computer(browser, site)).open();
  await student.find(/^Assets: 8 /);
  await student.drop("preços.csv", prices(12, 300));
  await student.click("Create");
  await student.find(/^Assets: 12 /);
  // The page's word on its storage moves all that is under it.
  await student.click("Understood", EDITOR);
  await student.page.keyboard.press("Control+a");
  await student.settle();
  await student.page.keyboard.type(MODEL);
  await student.find(/Constraints: 13 /);
  await student.click("Run all");
  await student.find("Q Solve: fresh");
  await student.settle();
  await student.page.reload();
  await student.find(/Constraints: 13 /);
  assert.equal((await student.find(EDITOR)).value, MODEL);

  await student.click("Best Sharpe", "Report");
  const report = await download(student, "Download");
  const [zip, folder] = [join(scratch(), "p.zip"), join(scratch(), "copy")];
  writeFileSync(zip, await download(student, "File", /^Save as \.zip/));
  native("new", folder, "--from", zip);
  native("report", folder);
  assert.equal(report.toString(), readFileSync(join(folder, "REPORT.CP"), "utf8"));
  assert.equal((await download(student, "PDF…")).toString("latin1", 0, 4), "%PDF");
});

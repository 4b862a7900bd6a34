// Times the browser's worker: node tests/bench.js [PRICE_FILE]. The large table is made up unless a file is given.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { computer, launch, native, prices, scratch, serve } from "./student.js";

/** Notes how long the worker takes over each job, by its own clock. */
function change(path, bytes) {
  if (!path.endsWith("/worker.js")) return bytes;
  const timed = "{ const own = await engine, start = performance.now(); own.answer(data); (self.times ??= []).push(performance.now() - start); }";
  return String(bytes).replace("(await engine).answer(data);", timed);
}

const [browser, site] = [await launch(), await serve(change)];
const median = (times) => times.sort((a, b) => a - b)[times.length >> 1];
const model = (cap) => `normal: sum[all] $ == 1; cap: for[all] $ <= ${cap};`;
const large = process.argv[2] ? readFileSync(process.argv[2]) : prices(503, 400);
for (const [name, table, cap] of [["50 assets", prices(50, 300), 0.1], ["503 assets", large, 0.02]]) {
  const own = await computer(browser, site, { serviceWorkers: "block" });
  const student = await own.open();
  await student.drop("prices.csv", table);
  await student.click("Create");
  await student.find(/^Assets: \d\d/);
  const times = () => student.page.workers().at(-1).evaluate(() => self.times);
  const edits = [];
  for (let edit = 1; edit <= 9; edit++) {
    await student.paste("Text of MODEL.CP", model(cap + edit * 1e-4));
    await student.page.waitForTimeout(700);
    edits.push((await times()).at(-1));
  }
  const folder = join(scratch(), "p");
  mkdirSync(folder + "-prices");
  writeFileSync(join(folder + "-prices", "prices.csv"), table);
  native("new", folder, "--prices", join(folder + "-prices", "prices.csv"));
  writeFileSync(join(folder, "MODEL.CP"), model(cap));
  const runs = edits.map(() => native("run", folder).seconds);
  const ours = median(runs.map((seconds) => 1000 * (seconds.compile + seconds.solve)));
  console.log(`${name}: an edit takes ${median(edits).toFixed(1)} ms in the worker; M and Q take ${ours.toFixed(1)} ms natively`);
  await own.finish();
}
await browser.close();
site.stop();

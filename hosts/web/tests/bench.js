// Times the browser's worker: node tests/bench.js [PRICE_FILE]. The large table is made up unless a file is given.
// A student's jobs are recorded, then given to a new worker with no window: drawing in software would take its cores.
// The native program runs between the jobs, so that both meet the machine at the same speed.

import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { computer, launch, native, prices, scratch, serve } from "./student.js";

const EDITS = 15;

/** Has the worker keep its jobs, and tell how long each took by its own clock. */
function change(path, bytes) {
  if (path === "blank.html") return "<title>blank</title>";
  if (!path.endsWith("/worker.js")) return bytes;
  const timed = `{
    const [own, start] = [await engine, performance.now()];
    own.answer(data);
    if (self.name === "timed") postMessage(performance.now() - start);
    else (self.jobs ??= []).push(data.toBase64());
  }`;
  return String(bytes).replace("(await engine).answer(data);", timed);
}

/** In the page: the milliseconds of each job, and of its M and Q. */
async function replay([address, jobs]) {
  // A reply has the stages' own times: their count, then each one's number and its seconds.
  const solving = (reply) => {
    const isAt = (at) => reply[at] === 4 && [0, 1, 2, 3].every((stage) => reply[at + 1 + 9 * stage] === stage);
    const [at, view] = [reply.findLastIndex((_, at) => isAt(at)), new DataView(reply.buffer)];
    return 1000 * (view.getFloat64(at + 20, true) + view.getFloat64(at + 29, true));
  };
  const bytes = await (await fetch(new URL("generated/cp_web_bg.wasm", address))).arrayBuffer();
  const program = await WebAssembly.compile(bytes);
  const [worker, times] = [new Worker(address, { type: "module", name: "timed" }), []];
  worker.postMessage(program);
  for (const job of jobs) {
    await new Promise((rested) => setTimeout(rested, 300));
    await window.runNatively();
    worker.postMessage(Uint8Array.fromBase64(job));
    let reply;
    const whole = await new Promise((done) => {
      worker.onmessage = ({ data }) => (typeof data === "number" ? done(data) : (reply = data));
    });
    times.push({ whole, solve: solving(reply) });
  }
  return times;
}

const site = await serve(change);
const median = (times) => times.sort((a, b) => a - b)[times.length >> 1];
const model = (cap) => `normal: sum[all] $ == 1; cap: for[all] $ <= ${cap};`;

async function record(table, cap) {
  const browser = await launch();
  const student = await (await computer(browser, site, { serviceWorkers: "block" })).open();
  await student.drop("prices.csv", table);
  await student.click("Create");
  await student.find(/^Assets: \d\d/);
  for (let edit = 1; edit <= EDITS; edit++) {
    await student.paste("Text of MODEL.CP", model(cap + edit * 1e-5));
    await student.page.waitForTimeout(700);
  }
  const worker = student.page.workers().findLast((worker) => worker.url().endsWith("/worker.js"));
  const [address, jobs] = [worker.url(), await worker.evaluate(() => self.jobs)];
  await browser.close();
  return { address, opening: jobs.reduce((a, b) => (b.length > a.length ? b : a)), edits: jobs.slice(-EDITS) };
}

async function timeWorker(address, jobs, runNatively) {
  const browser = await launch();
  const page = await browser.newPage();
  await page.exposeFunction("runNatively", runNatively);
  await page.goto(site.address + "blank.html");
  const times = await page.evaluate(replay, [address, jobs]);
  await browser.close();
  return times;
}

function timeNative(table, cap) {
  const home = scratch();
  const [file, folder] = [join(home, "prices.csv"), join(home, "project")];
  writeFileSync(file, table);
  native("new", folder, "--prices", file);
  writeFileSync(join(folder, "MODEL.CP"), model(cap));
  const start = performance.now();
  const { seconds } = native("run", folder);
  const whole = performance.now() - start;
  rmSync(home, { recursive: true });
  return { whole, solve: 1000 * (seconds.compile + seconds.solve) };
}

const large = process.argv[2] ? readFileSync(process.argv[2]) : prices(503, 400);
for (const [name, table, cap] of [["50 assets", prices(50, 300), 0.1], ["503 assets", large, 0.02]]) {
  const [{ address, opening, edits }, natives] = [await record(table, cap), []];
  const jobs = [opening, ...edits, ...Array(5).fill(opening)];
  const times = await timeWorker(address, jobs, () => natives.push(timeNative(table, cap)));
  const ms = (times, part) => `${median(times.map((time) => time[part])).toFixed(1)} ms`;
  const [first, edited, again] = [times.slice(0, 1), times.slice(1, -5), times.slice(-5)];
  console.log(`${name}: an edit ${ms(edited, "whole")}, its M and Q ${ms(edited, "solve")}; natively ${ms(natives, "solve")}`);
  console.log(`${name}: from prices ${ms(first, "whole")}, again ${ms(again, "whole")}; natively, run ${ms(natives, "whole")}`);
}
site.stop();

// Follows a student through the built site. Needs packaging/web and a release build of the native program.

import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { restore, stored } from "./storage.js";
import { computer, launch, native, prices, scratch, serve } from "./student.js";

const EDITOR = "Text of MODEL.CP";
const MODEL = "# ações\nnormal: sum[all] $ == 1;\n";
const browser = await launch();
after(() => browser.close());

/** Runs `visit` with a new server and a new profile. */
async function onNewComputer(visit, { change, wasmType, ...options } = {}) {
  const site = await serve(change, wasmType);
  try {
    const own = await computer(browser, site, options);
    await visit(own, site);
    await own.finish();
  } finally {
    site.stop();
  }
}

test("from dropped prices to a report with the native program's numbers, through a reload and offline", () =>
  onNewComputer(async (own, site) => {
    const student = await own.open();
    await student.find(/^Assets: 8 /);
    await student.drop("preços.csv", prices(12, 300));
    await student.click("Create");
    await student.find(/^Assets: 12 /);
    await student.paste(EDITOR, MODEL);
    await student.page.keyboard.type("cap: for[all] $ <= 0.15; # ");
    // A dead key, and then its letter.
    const keyboard = await own.context.newCDPSession(student.page);
    await keyboard.send("Input.imeSetComposition", { text: "~", selectionStart: 1, selectionEnd: 1 });
    await keyboard.send("Input.insertText", { text: "ã" });
    await student.find(/Constraints: 13 /);
    const typed = `${MODEL}cap: for[all] $ <= 0.15; # ã`;
    await student.settle();
    await student.page.reload();
    assert.equal((await student.find(EDITOR)).value, typed, "unsaved text survives");

    await student.paste("A eta", "0.05");
    await student.click("Recalculate", "Report");
    const report = readFileSync(await student.download("Download"), "utf8");
    const table = readFileSync(await student.download("File", "Export", /^Selections as CSV/), "utf8");
    const folder = join(scratch(), "copy");
    native("new", folder, "--from", await student.download("File", /^Save as \.zip/));
    const [expected] = native("report", folder).portfolios;
    assert.equal(report, readFileSync(join(folder, "REPORT.CP"), "utf8"));
    const weights = table.trim().split("\r\n")[1].split(",").slice(-12).map(Number);
    assert.ok(expected.weights.every((weight, asset) => Math.abs(weight - weights[asset]) < 1e-11), table);
    assert.equal(Math.max(...weights), 0.15);

    await student.page.waitForFunction(() => navigator.serviceWorker.controller);
    site.stop();
    await own.context.setOffline(true);
    await student.page.close();
    const offline = await own.open();
    await offline.find("Q Solve: fresh");
    await offline.click(EDITOR);
    await offline.page.keyboard.press("Control+a");
    await offline.settle();
    await offline.page.keyboard.press("Control+c");
    await offline.settle();
    assert.equal(await offline.page.evaluate(() => navigator.clipboard.readText()), typed);
  }));

test("a teacher's link opens as the student's own copy, and only from this site", () => {
  const [folder, handout] = [join(scratch(), "p"), join(scratch(), "aula 1.zip")];
  native("new", folder, "--sample", "capm");
  native("pack", folder, "-o", handout);
  const change = (path, bytes) => (path === "aula%201.zip" ? readFileSync(handout) : bytes);
  return onNewComputer(
    async (own) => {
      const student = await own.open("?project=aula%201.zip");
      await student.find("aula 1");
      await student.paste(EDITOR, MODEL);
      const again = await own.open("?project=aula%201.zip");
      assert.equal((await again.find(EDITOR)).value, MODEL);
      await student.page.bringToFront();
      await student.find(/open in another tab/);
      await student.paste(EDITOR, "# from the older tab");
      const third = await own.open("?project=https://example.invalid/x.zip");
      await third.find(/could not be fetched/);
      assert.equal((await third.find(EDITOR)).value, MODEL);
    },
    { change },
  );
});

test("every study reaches the PDF and the workbook, as in the native program", () => {
  const folder = scratch();
  const pages = (path) => readFileSync(path, "latin1").match(/\/Type ?\/Page\b/g).length;
  const sheets = (path) => readFileSync(path, "latin1").match(/xl\/worksheets\/sheet\d+\.xml/g).length;
  const change = (path, bytes) => (path.endsWith(".zip") ? readFileSync(join(folder, path)) : bytes);
  return onNewComputer(
    async (own) => {
      for (const sample of ["backtest", "holdings", "views", "drift", "lattice", "skewness", "downside", "outlook", "pension", "plan", "tree"]) {
        const project = join(folder, sample);
        native("new", project, "--sample", sample);
        native("pack", project, "-o", `${project}.zip`);
        const student = await own.open(`?project=${sample}.zip`);
        await student.find(/^Assets: /);
        const pdf = await student.download("PDF…");
        assert.equal(pages(pdf), pages(native("report", project, "-o", `${project}.pdf`).file), sample);
        const workbook = await student.download("File", "Export", /^Report as a workbook/);
        assert.equal(sheets(workbook), sheets(native("report", project, "-o", `${project}.xlsx`).file), sample);
        await student.page.close();
      }
    },
    { change },
  );
});

test("what release 2 kept in the browser opens whole, with its preferences and unsaved work", () => {
  const fixtures = join(import.meta.dirname, "../../../app/project/tests/release-2");
  const [database, project] = [JSON.parse(readFileSync(join(fixtures, "browser.json"))), join(fixtures, "every-setting")];
  const change = (path, bytes) => (path === "blank.html" ? "<title>blank</title>" : bytes);
  return onNewComputer(
    async (own, site) => {
      const blank = await own.context.newPage();
      await blank.goto(site.address + "blank.html");
      await blank.evaluate(restore, database);

      const student = await own.open();
      await student.find("every-setting");
      const editor = await student.find("Texto de MODEL.CP");
      const draft = `${readFileSync(join(project, "MODEL.CP"), "utf8")}# não salvo\n`;
      assert.equal(editor.value, draft);
      assert.ok(editor.box[2] > 550, "the editor keeps the width that it was given");

      const copy = join(scratch(), "copy");
      native("new", copy, "--from", await student.download("Arquivo", /^Salvar como \.zip/));
      // Packing saves the unsaved work first. Row A's eta is past the frontier's end, so its cell soon shows the end's.
      const settings = readFileSync(join(project, "critical-point.toml"), "utf8").replace("eta = 0.05", "eta = 0.07");
      const saved = { "MODEL.CP": Buffer.from(draft), "critical-point.toml": Buffer.from(settings) };
      for (const name of readdirSync(project, { recursive: true }).filter((name) => name !== "DATA")) {
        assert.deepEqual(readFileSync(join(copy, name)), saved[name] ?? readFileSync(join(project, name)), name);
      }

      await student.click("Rodar tudo");
      await student.find("Q Resolver: em dia");
      assert.equal((await student.find("A e")).value, "0,0862");
      const { language, dark, live } = JSON.parse(await blank.evaluate(stored, [database.name, "home/preferences.json"]));
      assert.deepEqual({ language, dark, live }, { language: "pt-BR", dark: true, live: false });
    },
    { change },
  );
});

test("storage that is full or forbidden is told, with a download", () =>
  onNewComputer(async (own, site) => {
    // Chromium remembers the room that is left, so the quota must shrink before the first write.
    const tools = await own.context.newCDPSession(await own.context.newPage());
    await tools.send("Storage.overrideQuotaForOrigin", { origin: new URL(site.address).origin, quotaSize: 1e6 });
    const student = await own.open();
    await student.find(/^Assets: 8 /);
    await own.context.addInitScript(() => location.search && delete window.indexedDB);
    await student.drop("noise.csv", randomBytes(3e6));
    await student.click("Create");
    await student.find(/storage is full/);
    assert.ok(readFileSync(await student.download("Download the project")).length > 3e6);
    await (await own.open("?private")).find(/does not let this page keep/);
  }));

test("a newer version replaces the cached one", () => {
  let isNewer = false;
  const newer = (bytes) => String(bytes).replace("<body>", "<body id=newer>").replace("${HOME} app", "${HOME} newer");
  const change = (path, bytes) => (isNewer && ["index.html", "offline.js"].includes(path) ? newer(bytes) : bytes);
  return onNewComputer(
    async (own) => {
      const { page } = await own.open();
      await page.waitForFunction(() => navigator.serviceWorker.controller, null, { timeout: 90_000 });
      isNewer = true;
      await page.reload();
      // If it arrives while the page is starting, the page reloads itself, which cuts short a step of ours.
      const hasArrived = async () =>
        document.body?.id === "newer" || !!(await navigator.serviceWorker.getRegistration()).waiting;
      while (!(await page.evaluate(hasArrived).catch(() => false))) await page.waitForTimeout(200);
      await page.reload().catch(() => {});
      await page.waitForFunction(() => document.body?.id === "newer" && window.criticalPoint, null, { timeout: 90_000 });
      assert.equal((await page.evaluate(() => caches.keys())).length, 1);
    },
    { change },
  );
});

test("long work can be cancelled, by touch on a small screen in Portuguese", () =>
  onNewComputer(
    async (own) => {
      const student = await own.open();
      const tap = async (label) => student.page.touchscreen.tap(...(await student.centre(label)));
      await student.drop("p.csv", prices(1500, 1600));
      await tap("Criar");
      await tap("Cancelar");
      await student.find(/cancelad/);
      await student.paste("Texto de MODEL.CP", `all = {AT1, AT2, AT3};\n${MODEL}`);
      await student.find(/^Ativos: 3 /);
    },
    { viewport: { width: 1024, height: 600 }, hasTouch: true, locale: "pt-BR" },
  ));

test("a host that does not know the program's type will do", () =>
  onNewComputer(async (own) => (await own.open()).find(/^Assets: 8 /), { wasmType: "application/octet-stream" }));

test("with no WebGL the page says so", async () => {
  const [plain, site] = [await launch("--disable-3d-apis"), await serve()];
  try {
    const page = await plain.newPage();
    await page.goto(site.address);
    await page.getByText("draws with WebGL").waitFor();
  } finally {
    await plain.close();
    site.stop();
  }
});

test("work outlives a database that was closed and a lost picture, and the page says what it cannot promise", () =>
  onNewComputer(async (own) => {
    await own.context.addInitScript(() => {
      if (!isSecureContext) return;
      const open = IDBFactory.prototype.open;
      IDBFactory.prototype.open = function (...words) {
        const request = open.apply(this, words);
        request.addEventListener("success", () => (window.database = request.result));
        return request;
      };
      StorageManager.prototype.persist = async () => ((window.hasAsked = true), false);
      Clipboard.prototype.write = () => Promise.reject(new Error("refused"));
    });
    const student = await own.open();
    await student.drop("p.csv", prices(3, 100));
    await student.click("Create");
    await student.find(/may clear/);
    assert.ok(await student.page.evaluate(() => window.hasAsked));
    await student.click("Copy");
    await student.find(/could not be put on the clipboard/);
    await student.click("Close");

    await student.page.evaluate(() => window.database.close());
    await student.paste(EDITOR, MODEL);
    await student.settle();
    const reloaded = student.page.waitForEvent("load");
    await student.page.evaluate(() => {
      const canvas = document.querySelector("canvas");
      (canvas.getContext("webgl2") ?? canvas.getContext("webgl")).getExtension("WEBGL_lose_context").loseContext();
    });
    await reloaded;
    assert.equal((await student.find(EDITOR)).value, MODEL);
  }));

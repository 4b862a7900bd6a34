// A web server, and a student in Chromium who finds the window's controls by their labels.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join, resolve } from "node:path";
import { chromium } from "playwright-core";

const target = resolve(import.meta.dirname, "../../..", process.env.CARGO_TARGET_DIR ?? "target");
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

export const scratch = () => mkdtempSync(join(tmpdir(), "critical-point-"));

/** The native program's answer to a command. */
export function native(...words) {
  const program = join(target, "release/critical-point");
  return JSON.parse(execFileSync(program, [...words, "--json", "--lang", "en"], { stdio: "pipe", maxBuffer: 1 << 30 }));
}

/** Serves the site in a subfolder, with no special headers. `change` may replace any file. */
export async function serve(change = (_, bytes) => bytes, wasmType = "application/wasm") {
  const types = { ...TYPES, ".wasm": wasmType };
  const server = createServer((request, response) => {
    const path = new URL(request.url, "http://localhost").pathname.replace("/course/", "") || "index.html";
    let bytes;
    try {
      bytes = readFileSync(join(target, "web", path));
    } catch {
      bytes = undefined;
    }
    bytes = change(path, bytes);
    response.writeHead(bytes ? 200 : 404, { "Content-Type": types[extname(path)] ?? "application/octet-stream" });
    response.end(bytes);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const stop = () => (server.close(), server.closeAllConnections());
  return { address: `http://localhost:${server.address().port}/course/`, stop };
}

export function launch(...more) {
  const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"]).toString().trim();
  return chromium.launch({ executablePath, args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", ...more] });
}

/** A browser profile of its own. `finish` fails if anything was asked of another origin. */
export async function computer(browser, site, options = {}) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, locale: "en-US", ...options });
  const faults = [];
  context.on("request", (request) => {
    if (new URL(request.url()).origin !== new URL(site.address).origin) faults.push(request.url());
  });
  context.on("weberror", (error) => faults.push(String(error.error())));
  context.on("console", (line) => line.text().includes("Content Security Policy") && faults.push(line.text()));
  return {
    context,
    async open(query = "") {
      const page = await context.newPage();
      await page.goto(site.address + query);
      return new Student(page);
    },
    async finish() {
      await context.close();
      assert.deepEqual(faults, []);
    },
  };
}

export class Student {
  constructor(page) {
    this.page = page;
  }

  /** The topmost control whose label is `label`, or matches it. */
  async find(label) {
    const matches = (control) => (label.test ? label.test(control.label) : control.label === label);
    let controls = [];
    for (const patience = Date.now() + 90_000; Date.now() < patience; ) {
      controls = JSON.parse(await this.page.evaluate(() => window.criticalPoint?.controls() ?? "[]").catch(() => "[]"));
      if (controls.some(matches)) return controls.findLast(matches);
      await this.page.waitForTimeout(60);
    }
    assert.fail(`no ${label} among ${controls.map((control) => control.label).join(" | ")}`);
  }

  /** Lets the window draw what the last action did. */
  async settle() {
    for (let frame = 0; frame < 3; frame++) {
      await this.page.evaluate(() => (window.criticalPoint.controls(), new Promise(requestAnimationFrame)));
    }
  }

  async centre(label) {
    await this.find(label);
    await this.settle();
    const [left, top, right, bottom] = (await this.find(label)).box;
    return [(left + right) / 2, (top + bottom) / 2];
  }

  async click(...labels) {
    for (const label of labels) {
      await this.page.mouse.move(...(await this.centre(label)));
      await this.page.mouse.down();
      await this.page.mouse.up();
      await this.settle();
    }
  }

  /** Replaces a field's text through the clipboard. */
  async paste(label, text) {
    await this.click(label);
    await this.page.keyboard.press("Control+a");
    await this.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await this.page.keyboard.press("Control+v");
    await this.settle();
  }

  async drop(name, bytes) {
    await this.find(/./);
    const dataTransfer = await this.page.evaluateHandle(
      async ([name, base64]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
        return transfer;
      },
      [name, Buffer.from(bytes).toString("base64")],
    );
    await this.page.dispatchEvent("canvas", "dragover", { dataTransfer });
    await this.page.dispatchEvent("canvas", "drop", { dataTransfer });
  }

  /** The path of the file that these clicks download. */
  async download(...labels) {
    const [file] = await Promise.all([this.page.waitForEvent("download", { timeout: 120_000 }), this.click(...labels)]);
    const path = join(scratch(), file.suggestedFilename());
    await file.saveAs(path);
    return path;
  }
}

/** A table of seeded random walks on weekdays, as a Brazilian Excel saves it. */
export function prices(assets, days) {
  let seed = 7;
  const noise = () => (seed = (seed * 16807) % 2147483647) / 2147483647 - 0.5;
  const levels = Array.from({ length: assets }, () => 50);
  const rows = [["Data", ...levels.map((_, asset) => `AT${asset}`)]];
  for (const day = new Date(Date.UTC(2021, 0, 4)); rows.length <= days; day.setUTCDate(day.getUTCDate() + 1)) {
    if (day.getUTCDay() % 6 === 0) continue;
    const market = noise();
    const cells = levels.map((_, asset) => (levels[asset] *= 1.0005 + 0.02 * market + 0.04 * noise()));
    const date = day.toISOString().slice(0, 10).split("-").reverse().join("/");
    rows.push([date, ...cells.map((price) => price.toFixed(4).replace(".", ","))]);
  }
  return rows.map((row) => row.join(";")).join("\r\n");
}

// Starts the program, and joins it to the browser's storage, files and worker.

import init, { Program, Storage } from "./generated/cp_web.js";
import { raiseCurtain, showProgress, stopWith } from "./curtain.js";
import { copyPng, download, fetchHandout, pickFiles, watchDrops } from "./files.js";
import { Shelf } from "./shelf.js";
import { keepForOffline, takeNewerVersion } from "./updates.js";

/** @returns {Promise<WebAssembly.Module>} */
async function compile() {
  const response = await fetch(new URL("generated/cp_web_bg.wasm", import.meta.url));
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  let received = 0;
  const counter = new WritableStream({ write: (/** @type {Uint8Array} */ chunk) => showProgress((received += chunk.length)) });
  // A download that breaks off is told by the compiler.
  response.clone().body?.pipeTo(counter).catch(() => {});
  // A browser keeps the optimised code of a response that is left as it came. But not every host knows its type.
  const headers = { "Content-Type": "application/wasm" };
  const isTyped = response.headers.get("Content-Type") === headers["Content-Type"];
  return WebAssembly.compileStreaming(isTyped ? response : new Response(response.body, { headers }));
}

/**
 * @param {WebAssembly.Module} module
 * @param {Program} program
 * @returns {Worker}
 */
function startWorker(module, program) {
  const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
  worker.onmessage = ({ data }) => {
    if (typeof data === "string") program.worker_failed(data);
    else program.from_worker(data);
  };
  worker.onerror = (event) => program.worker_failed(event.message ?? "worker.js");
  worker.postMessage(module);
  return worker;
}

/**
 * The window has its own use for keys that would reload the page or change the tab.
 * @param {KeyboardEvent} event
 * @returns {void}
 */
function claimKey(event) {
  const isCommand = (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey;
  if (isCommand ? /^[1-8r]$/.test(event.key) : ["F1", "F5"].includes(event.key)) event.preventDefault();
}

/**
 * The window cannot draw again on a new context, but a reload finds all its work in the storage.
 * @param {Event} event
 * @param {Shelf} shelf
 * @returns {Promise<void>}
 */
async function recoverPicture(event, shelf) {
  event.preventDefault();
  await shelf.flush();
  if (shelf.hasKeptAll) location.reload();
  else stopWith("lostPicture");
}

/** @returns {Promise<void>} */
async function start() {
  await takeNewerVersion();
  const probe = document.createElement("canvas");
  if (!(probe.getContext("webgl2") ?? probe.getContext("webgl"))) return stopWith("noWebGl");
  const module = await compile();
  await init({ module_or_path: module });

  const shelf = new Shelf((state) => program.storage_is(Storage[state]));
  /** @type {import("./files.js").Receiver} */
  const receive = (names, contents) => program.receive(names, contents);
  // Some browsers put the question to the user, so it waits until there is a project to keep.
  let hasAsked = false;
  const askToPersist = async () => {
    if (hasAsked) return;
    hasAsked = true;
    program.storage_persists(false);
    program.storage_persists(await (navigator.storage?.persist?.() ?? Promise.resolve(false)).catch(() => false));
  };
  /** @type {Program} */
  const program = new Program({
    keep(path, bytes) {
      shelf.keep(path, bytes);
      if (path.startsWith("projects/")) askToPersist();
    },
    copyPng: async (bytes) => program.copied(await copyPng(bytes)),
    download,
    pickFiles: () => pickFiles(receive),
    sendToWorker: (message) => worker.postMessage(message, [message.buffer]),
    restartWorker() {
      worker.onmessage = null;
      worker.terminate();
      worker = startWorker(module, program);
    },
    reload: () => location.reload(),
  });
  let worker = startWorker(module, program);
  for (const [path, bytes] of await shelf.open()) {
    program.restore(path, bytes);
    if (path.startsWith("projects/")) askToPersist();
  }
  const handout = await fetchHandout();
  if (handout) program.handout(handout.name, handout.bytes);
  const canvas = /** @type {HTMLCanvasElement} */ (document.querySelector("canvas"));
  await program.start(canvas, navigator.language);
  canvas.addEventListener("webglcontextlost", (event) => recoverPicture(event, shelf));

  watchDrops(receive);
  addEventListener("keydown", claimKey, { capture: true });
  addEventListener("error", ({ error }) => {
    if (error instanceof WebAssembly.RuntimeError) stopWith("crashed", error.message);
  });
  Object.assign(window, { criticalPoint: program });
  raiseCurtain();
  await keepForOffline();
}

start().catch((error) => stopWith("cannotStart", String(error)));

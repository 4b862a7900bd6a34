// Computes, so that the page never waits. Its first message is the compiled program; the others are jobs.

import init, { Engine } from "./generated/cp_web.js";

/** @type {Promise<Engine> | undefined} */
let engine;

onmessage = async ({ data }) => {
  try {
    if (engine) (await engine).answer(data);
    else await (engine = init({ module_or_path: data }).then(() => new Engine()));
  } catch (error) {
    postMessage(String(error));
  }
};

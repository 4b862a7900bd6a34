// A spare worker, which has the browser optimise the program before the first large job. It is sent the program.

import init, { rehearse } from "./generated/cp_web.js";

onmessage = async ({ data }) => {
  try {
    await init({ module_or_path: data });
    rehearse();
  } catch {
    // Only speed is lost.
  }
  postMessage(null);
  close();
};

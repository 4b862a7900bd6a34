// Working offline, and moving to a newer version. Plain http has no service workers, and gets neither.

/**
 * Reloads the page if an earlier visit has fetched a newer version.
 * @returns {Promise<void>}
 */
export async function takeNewerVersion() {
  const waiting = (await attempt((workers) => workers.getRegistration()))?.waiting;
  if (!waiting) return;
  navigator.serviceWorker.oncontrollerchange = () => location.reload();
  waiting.postMessage(null);
  // A browser may put the change off until the page asks for more. So go on, and still reload when it comes,
  // as it takes this version's files away.
  await new Promise((resolve) => setTimeout(resolve, 2000));
}

/** @returns {Promise<void>} */
export async function keepForOffline() {
  await attempt(async (workers) => (await workers.register("offline.js", { updateViaCache: "none" })).update());
}

/**
 * @template T
 * @param {(workers: ServiceWorkerContainer) => Promise<T>} use
 * @returns {Promise<T | undefined>}
 */
async function attempt(use) {
  try {
    return await use(navigator.serviceWorker);
  } catch {
    return undefined;
  }
}

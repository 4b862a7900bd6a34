// The student's files in IndexedDB. Only the tab that was opened last may write them.

/** @typedef {"Sound" | "Full" | "Forbidden" | "TakenOver"} State */

/** Several copies of the site may share an origin. */
const NAME = `critical-point ${new URL("..", import.meta.url).pathname}`;
const STORES = ["files", "owner"];

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function result(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

export class Shelf {
  #tab = crypto.getRandomValues(new Uint32Array(4)).join();
  #tabs = new BroadcastChannel(NAME);
  /** @type {IDBDatabase | undefined} */
  #database;
  /** @type {Map<string, Uint8Array | undefined>} What is not yet written; no bytes for a file that is gone. */
  #pending = new Map();
  /** @type {State} */
  #state = "Sound";
  #isWriting = false;
  #tell;

  /** @param {(state: State) => void} tell */
  constructor(tell) {
    this.#tell = tell;
    this.#tabs.onmessage = () => this.#write();
    addEventListener("beforeunload", (event) => {
      if (this.#pending.size > 0 && this.#state !== "TakenOver") event.preventDefault();
    });
  }

  /**
   * Takes the files over from any other tab.
   * @returns {Promise<[string, Uint8Array][]>}
   */
  async open() {
    try {
      const request = indexedDB.open(NAME, 1);
      request.onupgradeneeded = () => STORES.forEach((name) => request.result.createObjectStore(name));
      const database = await result(request);
      const transaction = database.transaction(STORES, "readwrite");
      const files = transaction.objectStore("files");
      const [paths, contents] = await Promise.all([result(files.getAllKeys()), result(files.getAll())]);
      transaction.objectStore("owner").put(this.#tab, "tab");
      transaction.oncomplete = () => this.#tabs.postMessage(null);
      this.#database = database;
      return paths.map((path, index) => [String(path), contents[index]]);
    } catch {
      this.#become("Forbidden");
      return [];
    }
  }

  /**
   * @param {string} path
   * @param {Uint8Array | undefined} bytes
   * @returns {void}
   */
  keep(path, bytes) {
    this.#pending.set(path, bytes);
    // What changes in one frame is written together or not at all.
    queueMicrotask(() => this.#write());
  }

  /** @returns {Promise<void>} */
  async #write() {
    if (!this.#database || this.#isWriting || this.#state === "TakenOver") return;
    this.#isWriting = true;
    const batch = new Map(this.#pending);
    const state = await this.#commit(this.#database, batch).catch((error) =>
      error?.name === "QuotaExceededError" ? "Full" : "Forbidden",
    );
    this.#isWriting = false;
    this.#become(state);
    if (state !== "Sound") return;
    for (const [path, bytes] of batch) {
      if (this.#pending.get(path) === bytes) this.#pending.delete(path);
    }
    if (this.#pending.size > 0) await this.#write();
  }

  /**
   * @param {IDBDatabase} database
   * @param {Map<string, Uint8Array | undefined>} batch
   * @returns {Promise<State>}
   */
  async #commit(database, batch) {
    const transaction = database.transaction(STORES, "readwrite");
    if ((await result(transaction.objectStore("owner").get("tab"))) !== this.#tab) return "TakenOver";
    const files = transaction.objectStore("files");
    for (const [path, bytes] of batch) {
      if (bytes) files.put(bytes, path);
      else files.delete(path);
    }
    return new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve("Sound");
      transaction.onabort = () => reject(transaction.error);
    });
  }

  /**
   * @param {State} state
   * @returns {void}
   */
  #become(state) {
    if (state !== this.#state) this.#tell(state);
    this.#state = state;
  }
}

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

/** @returns {Promise<IDBDatabase>} */
function connect() {
  const request = indexedDB.open(NAME, 1);
  request.onupgradeneeded = () => STORES.forEach((name) => request.result.createObjectStore(name));
  return result(request);
}

export class Shelf {
  #tab = crypto.getRandomValues(new Uint32Array(4)).join();
  #tabs = new BroadcastChannel(NAME);
  /** @type {IDBDatabase | undefined} */
  #database;
  /** @type {Map<string, Uint8Array | undefined>} What is not yet written; no bytes for a file that is gone. */
  #pending = new Map();
  /** @type {Map<string, Uint8Array>} Every file, in case the browser clears them while the page is open. */
  #files = new Map();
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
      const database = await connect();
      const transaction = database.transaction(STORES, "readwrite");
      const files = transaction.objectStore("files");
      const [paths, contents] = await Promise.all([result(files.getAllKeys()), result(files.getAll())]);
      transaction.objectStore("owner").put(this.#tab, "tab");
      transaction.oncomplete = () => this.#tabs.postMessage(null);
      this.#database = database;
      this.#files = new Map(paths.map((path, index) => [String(path), contents[index]]));
      return [...this.#files];
    } catch {
      this.#become("Forbidden");
      return [];
    }
  }

  /** @returns {Promise<void>} Once nothing that can be written is still waiting. */
  async flush() {
    while (this.#isWriting) await new Promise((later) => setTimeout(later, 10));
    await this.#write();
  }

  /** @returns {boolean} */
  get hasKeptAll() {
    return this.#pending.size === 0;
  }

  /**
   * @param {string} path
   * @param {Uint8Array | undefined} bytes
   * @returns {void}
   */
  keep(path, bytes) {
    this.#pending.set(path, bytes);
    if (bytes) this.#files.set(path, bytes);
    else this.#files.delete(path);
    // What changes in one frame is written together or not at all.
    queueMicrotask(() => this.#write());
  }

  /** @returns {Promise<void>} */
  async #write() {
    if (!this.#database || this.#isWriting || this.#state === "TakenOver") return;
    this.#isWriting = true;
    const batch = new Map(this.#pending);
    // A browser closes the database of a page that sleeps, or whose data is cleared.
    const again = async () => this.#commit((this.#database = await connect()), batch);
    const attempt = this.#commit(this.#database, batch).catch(again);
    const state = await attempt.catch((error) =>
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
    const owner = await result(transaction.objectStore("owner").get("tab"));
    if (owner !== undefined && owner !== this.#tab) return "TakenOver";
    if (owner === undefined) transaction.objectStore("owner").put(this.#tab, "tab");
    const files = transaction.objectStore("files");
    for (const [path, bytes] of owner === undefined ? this.#files : batch) {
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

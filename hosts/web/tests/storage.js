// Reaches the browser's storage without the site's own code. Each function runs in a page, and so stands alone.

/**
 * @typedef {string | { utf8: string } | { base64: string }} Value A string, or bytes in either spelling.
 * @typedef {{ name: string, version: number, stores: Record<string, Record<string, Value>> }} Database
 */

/**
 * @param {Database} database
 * @returns {Promise<void>}
 */
export function restore({ name, version, stores }) {
  const decoded = (/** @type {Value} */ value) => {
    if (typeof value === "string") return value;
    if ("utf8" in value) return new TextEncoder().encode(value.utf8);
    return Uint8Array.from(atob(value.base64), (byte) => byte.charCodeAt(0));
  };
  const request = indexedDB.open(name, version);
  request.onupgradeneeded = () => {
    for (const [title, values] of Object.entries(stores)) {
      const store = request.result.createObjectStore(title);
      for (const [key, value] of Object.entries(values)) store.put(decoded(value), key);
    }
  };
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result.close());
    request.onerror = () => reject(request.error);
  });
}

/**
 * The text of a file in the database of this name.
 * @param {[string, string]} nameAndPath
 * @returns {Promise<string>}
 */
export async function stored([name, path]) {
  const result = (/** @type {IDBRequest} */ request) =>
    new Promise((resolve, reject) => {
      request.onsuccess = () => resolve(request.result);
      request.onerror = () => reject(request.error);
    });
  const database = await result(indexedDB.open(name));
  const bytes = await result(database.transaction("files").objectStore("files").get(path));
  database.close();
  return new TextDecoder().decode(bytes);
}

// Files that come into the page, and files that leave it.

/** @typedef {(names: string[], contents: Uint8Array[]) => void} Receiver */

/**
 * A file that cannot be read arrives empty, and the program says so.
 * @param {File[]} files
 * @param {Receiver} receive
 * @returns {Promise<void>}
 */
async function hand(files, receive) {
  const buffers = await Promise.all(files.map((file) => file.arrayBuffer().catch(() => new ArrayBuffer(0))));
  const names = files.map((file) => file.name);
  const contents = buffers.map((buffer) => new Uint8Array(buffer));
  receive(names, contents);
}

/**
 * @param {FileSystemEntry} entry
 * @returns {Promise<File[]>}
 */
async function filesIn(entry) {
  if (entry.isFile) {
    return [await new Promise((resolve, reject) => /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject))];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  /** @type {FileSystemEntry[]} */
  const entries = [];
  for (let known = -1; known < entries.length; ) {
    known = entries.length;
    entries.push(...(await new Promise((resolve, reject) => reader.readEntries(resolve, reject))));
  }
  const isOwn = (/** @type {string} */ name) => /\.(CP|M|toml)$/i.test(name);
  const isPaper = (/** @type {string} */ name) => /^(TASK|NOTES)\.md$|\.pdf$/i.test(name);
  const isProject = entries.some(({ name }) => isOwn(name));
  const wanted = entries.filter(({ name, isFile }) => (isFile ? !isProject || isOwn(name) || isPaper(name) : /^DATA$/i.test(name)));
  return (await Promise.all(wanted.map(filesIn))).flat();
}

/**
 * A dropped folder stands for its files; a project, for its programs and its prices.
 * @param {Receiver} receive
 * @returns {void}
 */
export function watchDrops(receive) {
  /** @type {(event: DragEvent) => Promise<void>} */
  const take = async (event) => {
    event.preventDefault();
    event.stopPropagation();
    // The canvas is still waiting for the drag to end.
    event.target?.dispatchEvent(new DragEvent("dragleave"));
    const dropped = [...(event.dataTransfer?.items ?? [])].map((item) => {
      const entry = item.webkitGetAsEntry();
      return entry?.isDirectory ? filesIn(entry) : (item.getAsFile() ?? []);
    });
    await hand((await Promise.all(dropped)).flat(), receive);
  };
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", take, { capture: true });
}

/**
 * @param {Receiver} receive
 * @returns {void}
 */
export function pickFiles(receive) {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple: true, hidden: true });
  input.onchange = () => {
    hand([...(input.files ?? [])], receive);
    input.remove();
  };
  input.oncancel = () => {
    receive([], []);
    input.remove();
  };
  // iOS discards an input that is not in the document before the user has chosen.
  document.body.append(input);
  input.click();
}

/**
 * @param {string} name
 * @param {Uint8Array<ArrayBuffer>} bytes
 * @returns {void}
 */
export function download(name, bytes) {
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * @param {Uint8Array<ArrayBuffer>} bytes
 * @returns {Promise<boolean>} Whether the picture is now on the clipboard.
 */
export async function copyPng(bytes) {
  try {
    await navigator.clipboard.write([new ClipboardItem({ "image/png": new Blob([bytes], { type: "image/png" }) })]);
    return true;
  } catch {
    return false;
  }
}

/**
 * The project that `?project=` names. It has no bytes if it is not a file of this site.
 * @returns {Promise<{name: string, bytes: Uint8Array | undefined} | undefined>}
 */
export async function fetchHandout() {
  const name = new URLSearchParams(location.search).get("project");
  if (!name) return undefined;
  // A reload should go on with whatever the student has open by then.
  history.replaceState(null, "", location.pathname);
  try {
    const address = new URL(name, location.href);
    const response = address.origin === location.origin ? await fetch(address, { mode: "same-origin" }) : undefined;
    return { name, bytes: response?.ok ? new Uint8Array(await response.arrayBuffer()) : undefined };
  } catch {
    return { name, bytes: undefined };
  }
}

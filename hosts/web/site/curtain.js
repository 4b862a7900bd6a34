// What the page shows in place of the window: its progress, or why it cannot go on.

const NOTICES = {
  noWebGl: [
    "This page draws with WebGL, which this browser does not offer. Turn on graphics acceleration in its settings, try another browser, or use the program for Windows or Linux.",
    "Esta página desenha com WebGL, que este navegador não oferece. Ative a aceleração gráfica nas configurações dele, tente outro navegador ou use o programa para Windows ou Linux.",
  ],
  cannotStart: [
    "Critical-Point could not start. Check the connection and reload the page; if the browser is old, update it.",
    "O Critical-Point não pôde iniciar. Verifique a conexão e recarregue a página; se o navegador for antigo, atualize-o.",
  ],
  lostPicture: [
    "The browser has taken this page's graphics away, and your latest changes could not be kept. Reload the page to go on from the last that were.",
    "O navegador retirou os gráficos desta página, e suas últimas mudanças não puderam ser guardadas. Recarregue a página para continuar das últimas que foram.",
  ],
  crashed: [
    "Critical-Point has stopped on a fault of its own. Reload the page to go on from where you were.",
    "O Critical-Point parou por uma falha própria. Recarregue a página para continuar de onde você estava.",
  ],
};

const curtain = /** @type {HTMLElement} */ (document.getElementById("curtain"));
const notice = /** @type {HTMLElement} */ (document.getElementById("notice"));
const bar = /** @type {HTMLProgressElement} */ (document.querySelector("progress"));

/**
 * @param {number} bytes
 * @returns {void}
 */
export function showProgress(bytes) {
  bar.value = bytes;
}

/** @returns {void} */
export function raiseCurtain() {
  curtain.hidden = true;
}

/**
 * @param {keyof typeof NOTICES} kind
 * @param {string} [reason]
 * @returns {void}
 */
export function stopWith(kind, reason) {
  const [english, portuguese] = NOTICES[kind];
  notice.textContent = (navigator.language.startsWith("pt") ? portuguese : english) + (reason ? ` (${reason})` : "");
  bar.hidden = true;
  curtain.hidden = false;
}

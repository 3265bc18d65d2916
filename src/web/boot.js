// Unpacks the WebAssembly that the page carries, and starts it and its workers.

/**
 * Reads the base 85 that scripts/single-file.mjs writes.
 * @param {HTMLElement} element
 * @returns {ArrayBuffer}
 */
function decode(element) {
  const letters = new TextEncoder().encode(element.textContent ?? "");
  const words = new DataView(new ArrayBuffer((letters.length / 5) * 4));
  for (let word = 0; 5 * word < letters.length; word++) {
    let value = 0;
    for (let at = 5 * word; at < 5 * word + 5; at++)
      value = value * 85 + (letters[at] === 126 ? 20 : letters[at] - 40);
    words.setUint32(4 * word, value);
  }
  return words.buffer.slice(0, Number(element.dataset.bytes));
}

/**
 * Gives a maker of workers that wait for the compiled module. A browser takes long to start one, so the first starts
 * now, while the module is unpacked.
 * @returns {() => Worker}
 */
function workerMaker() {
  const glue = document.getElementById("glue")?.textContent ?? "";
  const start = "\nonmessage = ({ data }) => { onmessage = null; wasm_bindgen.initSync({ module: data }); };";
  const url = URL.createObjectURL(new Blob([glue, start], { type: "text/javascript" }));
  const waiting = [new Worker(url)];
  // One that fails unheard is dropped, so that the page hears of the next one's failure.
  waiting[0].onerror = () => void waiting.pop();
  return () => waiting.pop() ?? new Worker(url);
}

/** @returns {Promise<void>} */
async function boot() {
  Object.assign(globalThis, { idleWorker: workerMaker() });
  const packed = decode(/** @type {HTMLElement} */ (document.getElementById("wasm")));
  const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  const module = await WebAssembly.compile(await new Response(unpacked).arrayBuffer());
  // @ts-expect-error The script before this one defines it.
  await wasm_bindgen({ module_or_path: module });
}

addEventListener("DOMContentLoaded", () =>
  boot().catch((error) => {
    document.body.textContent = `Aclus could not start (${error}). It needs a browser from 2023 or later, with WebAssembly turned on.`;
  }),
);

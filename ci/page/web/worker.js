// The start of a worker. It follows Go's wasm_exec.js. The first message is a compressed
// WebAssembly program, which then takes over the messages: see cmd/page/bridge.
/* global Go */

/** @param {MessageEvent<Uint8Array<ArrayBuffer>>} event */
self.onmessage = async ({ data }) => {
  // All that the program prints is the account of a panic.
  let printed = "";
  const { fs } = /** @type {{ fs: { writeSync(descriptor: number, bytes: Uint8Array): number } }} */ (/** @type {unknown} */ (self));
  fs.writeSync = (_, bytes) => {
    printed += new TextDecoder().decode(bytes);
    return bytes.length;
  };
  try {
    const inflated = new Blob([data]).stream().pipeThrough(new DecompressionStream("gzip"));
    const go = new Go();
    go.exit = () => {};
    const { instance } = await WebAssembly.instantiate(await new Response(inflated).arrayBuffer(), go.importObject);
    await go.run(instance);
    self.postMessage({ crash: printed.split("\n")[0] || "the program ended" });
  } catch (error) {
    self.postMessage({ crash: String(error) });
  }
};

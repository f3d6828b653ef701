// Runs the Go programs that the page carries, each in a worker of its own, so that the page never waits for them.
import { arrival, byId } from "./dom.js";

/**
 * Returns the bytes that an element carries in base 64.
 * @param {string} id
 * @returns {Promise<Uint8Array<ArrayBuffer>>}
 */
export async function payload(id) {
  await arrival(id);
  const text = atob(byId(id, HTMLScriptElement).text);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** An Engine does one task at a time. */
export class Engine {
  #program;
  #task = new AbortController();
  /** @type {Promise<Worker> | undefined} */
  #worker;

  /** @param {string} program the id of the element that carries it */
  constructor(program) {
    this.#program = program;
  }

  /**
   * Abandons the task in hand. The signal that it returns aborts when the next one is abandoned in its turn.
   * @returns {AbortSignal}
   */
  begin() {
    this.#task.abort();
    this.#task = new AbortController();
    return this.#task.signal;
  }

  /**
   * Starts the program, unless it is running.
   * @returns {Promise<Worker>}
   */
  start() {
    return this.#worker ??= (async () => {
      const source = URL.createObjectURL(new Blob([await payload("worker-source")], { type: "text/javascript" }));
      const worker = new Worker(source);
      await this.#exchange(worker, await payload(this.#program)).finally(() => URL.revokeObjectURL(source));
      return worker;
    })();
  }

  /**
   * Has the program answer a request. It throws if the signal aborts or the program fails.
   * @param {import("./protocol.js").Request} request
   * @param {AbortSignal} signal
   * @param {(fraction: number) => void} [progress]
   * @returns {Promise<any>}
   */
  async run(request, signal, progress) {
    const worker = await this.start();
    signal.throwIfAborted();
    const reply = await this.#exchange(worker, request, signal, progress);
    if (reply.refusal) throw new Error(reply.refusal);
    return JSON.parse(reply.result ?? "");
  }

  /**
   * Sends a message and waits for its reply. A worker that is interrupted or has crashed is never used again.
   * @param {Worker} worker
   * @param {unknown} message
   * @param {AbortSignal} [signal]
   * @param {(fraction: number) => void} [progress]
   * @returns {Promise<import("./protocol.js").Reply>}
   */
  #exchange(worker, message, signal, progress) {
    return new Promise((resolve, reject) => {
      /** @param {string} cause */
      const end = cause => {
        signal?.removeEventListener("abort", abort);
        worker.onmessage = worker.onerror = null;
        worker.terminate();
        this.#worker = undefined;
        reject(new Error(cause));
      };
      const abort = () => end("it was stopped");
      signal?.addEventListener("abort", abort);
      worker.onerror = event => {
        event.preventDefault();
        end(event.message || "the browser would not start a worker");
      };
      /** @param {MessageEvent<import("./protocol.js").Reply>} event */
      worker.onmessage = ({ data }) => {
        if (data.crash !== undefined) return end(data.crash);
        if (data.progress !== undefined) return progress?.(data.progress);
        signal?.removeEventListener("abort", abort);
        resolve(data);
      };
      worker.postMessage(message);
    });
  }
}

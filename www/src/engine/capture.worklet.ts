// Copies the microphone's samples to the port it is sent. An AudioWorklet lacks what wasm-bindgen's glue needs,
// and must never be late, so everything else happens in the worker.

declare class AudioWorkletProcessor {
  readonly port: MessagePort;
}
declare function registerProcessor(name: string, processor: new () => AudioWorkletProcessor): void;

/** About one 10 ms frame at 48 kHz, and a whole number of the 128-sample blocks that Web Audio delivers. */
const SAMPLES_PER_MESSAGE = 512;

class Capture extends AudioWorkletProcessor {
  private readonly piece = new Float32Array(SAMPLES_PER_MESSAGE);
  private filled = 0;
  private worker: MessagePort | undefined;
  private isOver = false;

  constructor() {
    super();
    // A message without a port ends the attempt.
    this.port.addEventListener("message", ({ ports: [worker] }) => {
      this.worker?.close();
      this.worker = worker;
      this.isOver = !worker;
      if (this.isOver) this.port.close();
    });
    this.port.start();
  }

  process(inputs: Float32Array[][]): boolean {
    const samples = inputs[0]?.[0];
    if (!samples || !this.worker) return !this.isOver;
    for (const sample of samples) {
      this.piece[this.filled++] = sample;
      if (this.filled < SAMPLES_PER_MESSAGE) continue;
      this.worker.postMessage(this.piece, []);
      this.filled = 0;
    }
    return true;
  }
}

registerProcessor("capture", Capture);

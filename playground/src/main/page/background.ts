import type { Calls, Request } from "./protocol.ts";

const script = URL.createObjectURL(new Blob([WORKER_SCRIPT], { type: "text/javascript" }));

/** A worker that starts while the page is still being built. The first caller takes it. */
let earlyWorker: Worker | undefined = new Worker(script);

/**
 * How long the other workers wait before they start. Starting one is costly, and on a small machine
 * it would hold up the first answers.
 */
const HEAD_START_MILLISECONDS = 2000;
export let endHeadStart = () => {};
const headStart = new Promise<void>((resolve) => {
  endHeadStart = resolve;
  setTimeout(resolve, HEAD_START_MILLISECONDS);
});

/** Why a call has no answer. Its message is for the user. */
export class Refusal extends Error {}

export class Stopped extends Refusal {
  constructor() {
    super("Stopped.");
  }
}

export function messageOf(error: unknown): string {
  if (error instanceof Refusal) {
    return error.message;
  }
  throw error;
}

/** The front end in a worker. Stopping ends the worker, and the next call starts another. */
export class Background {
  private worker: Worker | undefined;
  private waiting: { resolve(json: string): void; reject(why: Refusal): void }[] = [];

  constructor(
    private readonly onBusyChange: () => void = () => {},
    private readonly goesFirst = false,
  ) {}

  get isBusy(): boolean {
    return this.waiting.length > 0;
  }

  async call<Name extends keyof Calls>(
    name: Name,
    ...values: Parameters<Calls[Name]>
  ): Promise<ReturnType<Calls[Name]>> {
    if (!this.goesFirst) {
      await headStart;
    }
    const json = await new Promise<string>((resolve, reject) => {
      this.worker ??= this.start();
      this.waiting.push({ resolve, reject });
      this.worker.postMessage({ name, values } satisfies Request);
      this.onBusyChange();
    });
    const answer: ReturnType<Calls[Name]> & { refusal?: string } = JSON.parse(json);
    if (answer.refusal !== undefined) {
      throw new Refusal(answer.refusal);
    }
    return answer;
  }

  stop(why: Refusal = new Stopped()): void {
    if (this.isBusy) {
      this.worker?.terminate();
      this.worker = undefined;
      for (const call of this.waiting.splice(0)) {
        call.reject(why);
      }
      this.onBusyChange();
    }
  }

  private start(): Worker {
    const worker = earlyWorker ?? new Worker(script);
    earlyWorker = undefined;
    worker.onmessage = ({ data }: MessageEvent<string>) => {
      if (worker === this.worker) {
        this.waiting.shift()?.resolve(data);
        this.onBusyChange();
      }
    };
    worker.onerror = (event) => this.stop(new Refusal(`The worker failed: ${event.message}`));
    return worker;
  }
}

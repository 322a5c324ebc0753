import * as frontEnd from "lc-front-end";
import type { Calls, Request } from "./protocol.ts";

const calls: Record<keyof Calls, (...values: unknown[]) => object> = frontEnd;

self.onmessage = ({ data }: MessageEvent<Request>) => {
  try {
    // A large answer gets across faster as JSON than as an object.
    self.postMessage(JSON.stringify(calls[data.name](...data.values)));
  } catch (error) {
    const refusal = `lc: internal error: ${error}\nhint: this is a bug in lc; please report it\n`;
    self.postMessage(JSON.stringify({ refusal }));
  }
};

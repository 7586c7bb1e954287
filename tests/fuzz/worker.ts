// Runs batches of the fuzzer on another core. Messages wait until `ready` has been sent.
import { compare } from "./compare.ts";

self.onmessage = ({ data }) => {
  const tally = compare(data, (failure) => self.postMessage({ failure }));
  self.postMessage({ tally });
};
self.postMessage({ ready: true });

// A worker of `--jobs`: it answers each order with a report.
import { connectHost } from "../host.ts";
import { attempt, list, type Listing, type Report } from "./job.ts";
import type { Order } from "./lane.ts";

const port = self as unknown as {
  onmessage(event: MessageEvent<Order>): void;
  postMessage(report: Report): void;
};
let listing: Listing;

connectHost();
port.onmessage = async ({ data: { source, index, request } }) => {
  if (source) listing = await list(source, request);
  port.postMessage(await attempt(listing, index, request));
};

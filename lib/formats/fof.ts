// The languages of the TPTP family can be mixed in a file, so they share one reader.
export { read } from "./tptp.ts";

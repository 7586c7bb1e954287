// A fast lane for the formats of the large benchmarks. A generated parser tries rule after rule at
// every token, yet a file of megabytes has only a few hundred different ones. So the grammar tells
// the lane what it did with a token, and the lane does the same whenever that token comes again. At
// anything else it hands back to the grammar, which thus still defines the language and its errors.
//
// A grammar may teach only a token that means the same wherever it stands, and that starts no
// longer token unless by going on with a letter or digit.
import type { Folder } from "./folder.ts";

type Step = (at: number) => void;

const ASCII = 128;
const MAX_NODES = 8192;
// The tokens that are known form two tries: of those before an operand is complete, and after.
const BEFORE = 1, AFTER = 2;

/** Replays the tokens that the grammar has taught it. */
export class Lane {
  /** Whether the last run stopped after an operand, rather than where one is due. */
  hasOperand = false;
  private readonly edges = new Uint16Array(MAX_NODES * ASCII);
  private readonly steps: (Step | undefined)[] = [undefined, undefined, undefined];
  /** For each node with a step, the trie of the token after it. */
  private readonly nextTries: number[] = [0, 0, 0];

  constructor(private readonly fold: Folder) {}

  /** Takes the step for a prefix operator, and remembers it. */
  prefix(token: string, at: number, step: Step): void {
    this.learn(BEFORE, token, BEFORE, step)(at);
  }

  /** Takes the step for an infix operator, and remembers it. */
  infix(token: string, at: number, step: Step): void {
    this.learn(AFTER, token, BEFORE, step)(at);
  }

  /** Gives the folder an operand, and remembers it. */
  atom(token: string, at: number, value: unknown): void {
    this.learn(BEFORE, token, AFTER, (at) => this.fold.operand(value, at))(at);
  }

  /** Reads on from a place where an operand is due, and returns where it had to stop. */
  run(text: string, at: number): number {
    const { edges, steps, nextTries, fold } = this, { length } = text;
    let trie = BEFORE;
    while (at < length) {
      let code = text.charCodeAt(at);
      if (code === 0x20 || code === 0x0a) at++;
      else if (code === 0x28 && trie === BEFORE) fold.open("(", at++);
      else if (code === 0x29 && trie === AFTER) fold.close(")", at++);
      else {
        let node = trie, end = at, last = 0;
        while (code < ASCII && edges[node * ASCII + code] !== 0) {
          node = edges[node * ASCII + code];
          last = code;
          code = ++end < length ? text.charCodeAt(end) : 0;
        }
        const step = steps[node];
        if (step === undefined || (isWordy(last) && isWordy(code))) break;
        step(at);
        trie = nextTries[node];
        at = end;
      }
    }
    this.hasOperand = trie === AFTER;
    return at;
  }

  private learn(trie: number, token: string, nextTrie: number, step: Step): Step {
    if (this.steps.length + token.length > MAX_NODES || /[^ -~]/.test(token)) return step;
    let node = trie;
    for (let i = 0; i < token.length; i++) {
      const edge = node * ASCII + token.charCodeAt(i);
      if (this.edges[edge] === 0) {
        this.edges[edge] = this.steps.push(undefined) - 1;
        this.nextTries.push(0);
      }
      node = this.edges[edge];
    }
    this.nextTries[node] = nextTrie;
    return this.steps[node] = step;
  }
}

/** Whether a character may be part of a name. */
function isWordy(code: number): boolean {
  const lower = code | 0x20;
  return (code >= 0x30 && code <= 0x39) || (lower >= 0x61 && lower <= 0x7a) || code === 0x5f ||
    code >= ASCII;
}

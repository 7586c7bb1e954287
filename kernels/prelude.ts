// What the kernel runs before the first cell.

/** How long a cell's value has to get on its way. */
const GRACE_MS = 30;

/**
 * The prelude's code. The names become properties of the global object, so that a notebook may still
 * declare a `model` of its own.
 *
 * Deno sends a cell's value and the news that the cell is done by different routes, and front ends
 * drop a value that comes second. On a busy machine that loses one in a hundred, so the news waits.
 */
export function prelude(): string {
  const url = (path: string): string => JSON.stringify(new URL(path, import.meta.url).href);
  return `{
    const { match, P } = await import(${url("../lib/deps.ts")});
    Object.assign(globalThis, await import(${url("../mod.ts")}), { match, P });

    const kernel = Deno[Deno.internal]?.jupyter, send = kernel?.broadcastResult;
    if (send) {
      kernel.broadcastResult = async (...args) => {
        await send(...args);
        await new Promise((sent) => setTimeout(sent, ${GRACE_MS}));
      };
    }
  }`;
}

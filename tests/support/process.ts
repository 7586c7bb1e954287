// Runs HyLab and other programs as a user would: as processes, and from a web server.
import { fileURLToPath } from "node:url";

/** The checkout, and its mod.ts. */
export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const MOD = `${ROOT}mod.ts`;

/** Runs a program to its end, or for at most `seconds`. */
export async function run(program, args, { input = "", seconds = 120, ...options } = {}) {
  const child = new Deno.Command(program, {
    args,
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
    ...options,
  }).spawn();
  const timer = setTimeout(() => child.kill("SIGKILL"), seconds * 1000);
  const fed = new Blob([input]).stream().pipeTo(child.stdin).catch(() => {});
  const [{ code, stdout, stderr }] = await Promise.all([child.output(), fed]);
  clearTimeout(timer);
  return {
    code,
    stdout: new TextDecoder().decode(stdout),
    stderr: new TextDecoder().decode(stderr),
  };
}

/** Runs Deno. */
export function deno(args, options = {}) {
  return run(Deno.execPath(), args, options);
}

/** Runs the command line. */
export function hylab(args, options = {}) {
  return deno(["run", "-A", MOD, ...args], options);
}

/** Runs `task` on a new temporary folder with these files, and removes it. */
export async function inFolder(files, task) {
  const folder = await Deno.makeTempDir({ prefix: "hylab-" });
  try {
    for (const [name, content] of Object.entries(files)) {
      await Deno.writeFile(`${folder}/${name}`, await new Blob([content]).bytes());
    }
    return await task(folder);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

/** The environment for a Deno whose cache, kept in `folder`, holds nothing but npm's packages. */
export async function freshCache(folder) {
  const { npmCache } = JSON.parse((await deno(["info", "--json"])).stdout);
  await Deno.mkdir(`${folder}/cache`);
  await Deno.symlink(npmCache, `${folder}/cache/npm`);
  return { DENO_DIR: `${folder}/cache` };
}

const TYPES = { ts: "application/typescript", js: "text/javascript", html: "text/html" };

/** Runs `task` on the URL of a local server for a folder. */
export async function serving(folder, task) {
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, async (request) => {
    const path = new URL(request.url).pathname;
    const body = await Deno.readFile(folder + path).catch(() => null);
    const headers = { "content-type": TYPES[path.split(".").at(-1)] ?? "text/plain" };
    return new Response(body, { status: body ? 200 : 404, headers });
  });
  try {
    return await task(`http://127.0.0.1:${server.addr.port}`);
  } finally {
    await server.shutdown();
  }
}

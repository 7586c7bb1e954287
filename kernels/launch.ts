// Starts Deno's own kernel with HyLab's names in scope. That kernel cannot preload anything, so it is
// given a private shell port, where it runs the prelude. Only then does the shell port that Jupyter
// knows open, as a plain pipe to the private one. The other four ports are the kernel's own.
import { HyLabError } from "../lib/syntax/errors.ts";
import { complain, explain } from "../repl/output.ts";
import { prelude } from "./prelude.ts";
import { execute } from "./wire.ts";

/** The part of Jupyter's connection file that matters here. */
interface Connection {
  readonly transport?: string;
  readonly ip: string;
  readonly key: string;
  readonly shell_port: number;
}

const RETRY_MS = 20;

/** Runs the kernel of a connection file until it ends, and returns its exit status. */
export async function launch(connectionFile: string): Promise<number> {
  const connection: Connection = JSON.parse(await Deno.readTextFile(connectionFile));
  if (connection.transport === "ipc") {
    throw new HyLabError("The kernel needs Jupyter's tcp transport.");
  }
  const hostname = connection.ip, shell = { hostname, port: freePort(connection) };
  const privateFile = await Deno.makeTempFile({ prefix: "hylab-kernel-", suffix: ".json" });
  await Deno.writeTextFile(privateFile, JSON.stringify({ ...connection, shell_port: shell.port }));
  const kernel = new Deno.Command(Deno.execPath(), {
    args: ["jupyter", "--kernel", "--conn", privateFile],
  }).spawn();
  if (Deno.build.os !== "windows") {
    for (const signal of ["SIGTERM", "SIGHUP"] as const) {
      Deno.addSignalListener(signal, () => kernel.kill(signal));
    }
  }

  const serve = async (): Promise<void> => {
    const socket = await connectWhenOpen(shell);
    await Deno.remove(privateFile);
    const failure = await execute(socket, connection.key, prelude());
    if (failure) throw new HyLabError(`HyLab could not be loaded into the kernel: ${failure}`);
    for await (const client of Deno.listen({ hostname, port: connection.shell_port })) {
      relay(client, shell).catch(() => {}); // A front end may hang up at any time.
    }
  };
  serve().catch((error) => (complain(explain(error)), kernel.kill()));
  const { code } = await kernel.status;
  await Deno.remove(privateFile).catch(() => {});
  return code;
}

/** A port that is free now, and is none of those that the connection is about to use. */
function freePort(connection: Connection): number {
  const listener = Deno.listen({ hostname: connection.ip, port: 0 }), { port } = listener.addr;
  listener.close();
  return Object.values(connection).includes(port) ? freePort(connection) : port;
}

async function connectWhenOpen(address: Deno.ConnectOptions): Promise<Deno.TcpConn> {
  for (;;) {
    try {
      return await Deno.connect(address);
    } catch (error) {
      if (!(error instanceof Deno.errors.ConnectionRefused)) throw error;
      await new Promise((retry) => setTimeout(retry, RETRY_MS));
    }
  }
}

async function relay(client: Deno.TcpConn, shell: Deno.ConnectOptions): Promise<void> {
  const server = await Deno.connect(shell);
  for (const socket of [client, server]) socket.setNoDelay(true);
  await Promise.all([
    client.readable.pipeTo(server.writable),
    server.readable.pipeTo(client.writable),
  ]);
}

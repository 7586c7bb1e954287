// Just enough of Jupyter's messaging, and of ZeroMQ's transport protocol (ZMTP 3.0) beneath it, to send
// one request and read its reply. npm's `zeromq` is a native add-on, and hangs under Deno.
import { Buffer } from "node:buffer";
import { createHmac } from "node:crypto";

const [MORE, LONG, COMMAND] = [1, 2, 4];
const GREETING_SIZE = 64;
const DELIMITER = "<IDS|MSG>";

/** Runs code silently on a kernel's shell socket, and closes it. Returns the error, if there is one. */
export async function execute(
  socket: Deno.Conn,
  key: string,
  code: string,
): Promise<string | undefined> {
  const writer = socket.writable.getWriter(), reader = new Reader(socket);
  await writer.write(greeting());
  await reader.bytes(GREETING_SIZE);
  await writer.write(frame(COMMAND, "\x05READY\x0bSocket-Type\0\0\0\x06DEALER"));
  await reader.message();

  const parts = request(key, code);
  await writer.write(
    Buffer.concat(parts.map((part, at) => frame(at < parts.length - 1 ? MORE : 0, part))),
  );
  const reply = await reader.message();
  socket.close();
  const { status, evalue } = JSON.parse(reply[reply.indexOf(DELIMITER) + 5]);
  return status === "ok" ? undefined : String(evalue ?? status);
}

/** The signature, the version, and the security mechanism: none. */
function greeting(): Uint8Array {
  const bytes = Buffer.alloc(GREETING_SIZE);
  bytes.write("\xff\0\0\0\0\0\0\0\0\x7f\x03\0NULL", "latin1");
  return bytes;
}

function frame(flags: number, text: string): Uint8Array {
  const body = Buffer.from(text);
  if (body.length < 256) return Buffer.concat([Buffer.of(flags, body.length), body]);
  const head = Buffer.alloc(9, flags | LONG);
  head.writeBigUInt64BE(BigInt(body.length), 1);
  return Buffer.concat([head, body]);
}

function request(key: string, code: string): string[] {
  const header = {
    msg_id: crypto.randomUUID(),
    session: crypto.randomUUID(),
    username: "hylab",
    date: new Date().toISOString(),
    msg_type: "execute_request",
    version: "5.3",
  };
  const content = {
    code,
    silent: true,
    store_history: false,
    user_expressions: {},
    allow_stdin: false,
  };
  const parts = [header, {}, {}, content].map((part) => JSON.stringify(part));
  const signature = key && createHmac("sha256", key).update(parts.join("")).digest("hex");
  return [DELIMITER, signature, ...parts];
}

class Reader {
  constructor(private readonly socket: Deno.Conn) {}

  async bytes(count: number): Promise<Buffer> {
    const bytes = Buffer.alloc(count);
    for (let at = 0; at < count;) {
      const read = await this.socket.read(bytes.subarray(at));
      if (read === null) throw new Error("the kernel hung up");
      at += read;
    }
    return bytes;
  }

  /** The frames of the next message or command. */
  async message(): Promise<string[]> {
    const frames = [];
    for (let flags = MORE; flags & MORE;) {
      [flags] = await this.bytes(1);
      const size = flags & LONG
        ? (await this.bytes(8)).readBigUInt64BE()
        : (await this.bytes(1))[0];
      frames.push((await this.bytes(Number(size))).toString());
    }
    return frames;
  }
}

// One run of one process: what it printed, how long it took, and the most memory that it held.

/** A process that holds more is stopped, to keep the machine usable. */
const MOST_MB = 6000;
const MS_BETWEEN_LOOKS = 40;

/** The high-water mark of a running process. Only Linux tells. */
function peakMb(pid) {
  try {
    return Deno.readTextFileSync(`/proc/${pid}/status`).match(/VmHWM:\s*(\d+)/)[1] / 1024;
  } catch {
    return 0;
  }
}

/** Runs a command for at most `seconds`. `stopped` says that it had to be killed. */
export async function measure([program, ...args], seconds, cwd) {
  const start = performance.now();
  const child = new Deno.Command(program, {
    args,
    cwd,
    env: { NO_COLOR: "1" },
    stdin: "null",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  let mb = 0, stopped = false;
  const watch = setInterval(() => {
    mb = Math.max(mb, peakMb(child.pid));
    if (stopped || (mb < MOST_MB && performance.now() - start < seconds * 1000)) return;
    stopped = true;
    try {
      child.kill("SIGKILL");
    } catch { /* It has just ended by itself. */ }
  }, MS_BETWEEN_LOOKS);
  const { code, stdout, stderr } = await child.output();
  const elapsed = Math.round(performance.now() - start) / 1000;
  clearInterval(watch);
  const output = new TextDecoder().decode(stdout) + new TextDecoder().decode(stderr);
  return { output, code, stopped, seconds: elapsed, mb: Math.round(mb) };
}

// Every long loop reports its work to a budget, which throws when it has run out. Time decides only
// when to give up. Every choice between strategies is made by counting work instead, so that the
// same input gives the same output on any machine.

/** Thrown through a method when its budget ends. The message is the `reason` of an `unknown`. */
export class Exhausted extends Error {
  override name = "Exhausted";
  constructor(reason: string, readonly budget?: Budget) {
    super(reason);
  }
}

type Watchdog = (inputBytes: number) => string | undefined;

let watchdog: Watchdog | undefined;

/**
 * Lets the host stop any search for reasons that only it can see, such as Ctrl-C or low memory.
 * `ask` is called about every 20 ms, with the budget's `inputBytes`, and returns the reason to
 * stop if there is one.
 */
export function setWatchdog(ask: Watchdog | undefined): void {
  watchdog = ask;
}

const TICKS_BETWEEN_CHECKS = 2000;
const MS_BETWEEN_ASKS = 20;

/** An allowance of time and of work. A tick is about 0.1 µs of work: a million take a blink. */
export class Budget {
  /** The ticks spent so far. */
  spent = 0;
  /** The memory that the size of the input accounts for, whatever the search does. */
  inputBytes = 0;
  private nextCheck = 0;
  private reported = 0;
  private nextAsk = 0;
  private deadline: number;

  /** `seconds` of 0 means no time limit. */
  constructor(
    private readonly seconds = 0,
    private readonly ticks = Infinity,
    private readonly parent?: Budget,
  ) {
    this.deadline = seconds > 0 ? performance.now() + seconds * 1000 : Infinity;
  }

  /** Whether `attempt` made this budget. */
  get isShare(): boolean {
    return this.parent !== undefined;
  }

  /** The seconds until the deadline. */
  get left(): number {
    return (this.deadline - performance.now()) / 1000;
  }

  /** Counts time that was spent before this budget was made. */
  backdate(ms: number): void {
    this.deadline -= ms;
  }

  /** Records work. Cheap enough for inner loops. */
  tick(work = 1): void {
    if ((this.spent += work) >= this.nextCheck) this.check();
  }

  /** Runs `task` on at most `ticks` of this budget; `undefined` if they were not enough. */
  attempt<T>(ticks: number, task: (budget: Budget) => T): T | undefined {
    const share = new Budget(0, ticks, this);
    try {
      return task(share);
    } catch (error) {
      if (error instanceof Exhausted && error.budget === share) return undefined;
      throw error;
    }
  }

  private check(): void {
    this.nextCheck = Math.min(this.spent + TICKS_BETWEEN_CHECKS, this.ticks);
    if (this.parent) {
      const unreported = this.spent - this.reported;
      this.reported = this.spent;
      this.parent.tick(unreported);
    } else this.checkClock();
    if (this.spent >= this.ticks) throw new Exhausted("the allowance of work ran out", this);
  }

  private checkClock(): void {
    const now = performance.now();
    if (now > this.deadline) {
      throw new Exhausted(
        `the timeout of ${this.seconds} s ran out; raise it with the timeout option (0 for none)`,
        this,
      );
    }
    if (now < this.nextAsk) return;
    this.nextAsk = now + MS_BETWEEN_ASKS;
    const reason = watchdog?.(this.inputBytes);
    if (reason) throw new Exhausted(reason, this);
  }
}

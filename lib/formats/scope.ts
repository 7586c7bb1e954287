// Which variables are bound at the place that a flat grammar has reached. The folder applies a
// binder as soon as its body ends, and that is when its variable goes out of scope.
import type { Formula } from "../syntax/tree.ts";

/** The variables that are bound here. */
export class Scope {
  private readonly binders = new Map<string, number>();

  has(name: string): boolean {
    return (this.binders.get(name) ?? 0) > 0;
  }

  /** Binds `name` until the prefix operator that this returns is applied. */
  enter(name: string, bind: (name: string, body: Formula) => Formula): (body: Formula) => Formula {
    this.binders.set(name, (this.binders.get(name) ?? 0) + 1);
    return (body) => {
      this.binders.set(name, this.binders.get(name)! - 1);
      return bind(name, body);
    };
  }
}

// Boxes, and with them all frame conditions. No edge is added for symmetry, transitivity or an
// inclusion: a box sends along each edge whatever the edges that follow from it would carry. Every
// rule thus looks at one edge and its two ends, which is what lets one world stand in for another.
import { box, diamond, type Formula, not, TRUE } from "../../syntax/formula.ts";
import { subtrees } from "../../syntax/traverse.ts";
import type { Branch } from "../../tableau/branch.ts";
import type { Inferences, Line } from "../../tableau/calculus.ts";
import { type Feed, Feeds } from "../../tableau/feed.ts";
import { holds, infer } from "../../tableau/rules.ts";
import { Hierarchy, type Role } from "../common/roles.ts";

/** A formula that a box sends to the other end of an edge, with the rule that sends it. */
export type Message = readonly [rule: string, formula: Formula];

/** `[σ]F`, or `¬⟨σ⟩G` with ¬G for F. */
interface Box {
  readonly rule: string;
  readonly role: Role;
  readonly body: Formula;
  /** The same box for another role. */
  readonly by: (role: Role) => Formula;
  readonly messages: Map<Role, readonly Message[]>;
}

/** The rules for boxes, for `branch.use`. */
export class Boxes {
  private readonly roles: Hierarchy;
  private readonly boxes = new Map<Formula, Box>();
  private readonly feeds: Feeds<Line<"formula">>;
  private bodies?: Set<Formula>;

  constructor(private readonly branch: Branch) {
    this.roles = branch.use(Hierarchy);
    this.feeds = new Feeds(branch.trail);
    branch.lines.watch((line) => {
      if (line.kind === "formula" && isBox(line.formula)) this.at(line.world).push(line);
    });
  }

  /** The boxes at a world. */
  at(world: string): Feed<Line<"formula">> {
    return this.feeds.at(world);
  }

  /** What follows from a box at x. */
  rules(line: Line<"formula">): Inferences {
    const { roles } = this, x = line.world, { role: σ, body } = this.parts(line.formula);
    return [
      roles.is("reflexive", σ) ? infer("T", [line], [holds(x, body)]) : undefined,
      roles.serial.filter((r) => this.touches(r, σ))
        .map((r) => infer("serial", [line], [holds(x, diamond(r.program, TRUE))])),
      roles.eachCrossing(
        x,
        ({ line: edge, role, to }) =>
          this.along(line.formula, role).map(([rule, f]) =>
            infer(rule, [line, edge], [holds(to, f)])
          ),
      ),
    ];
  }

  /** What follows from an edge: in a Euclidean relation, a world that is seen sees itself. */
  loops(line: Line<"edge">): Inferences {
    const role = this.roles.named(line.relation);
    return [[role, line.to] as const, [role.inverse, line.from] as const].map(([ρ, y]) =>
      this.euclideanAbove(ρ).map((r) => infer("5", [line], [r.edge(y, y)]))
    );
  }

  /** The Euclidean relations that include a role. */
  euclideanAbove(role: Role): Role[] {
    return this.roles.euclidean.filter((r) => this.roles.within(role, r));
  }

  /** What a box at x sends to y, if x sees y in a role. */
  along(formula: Formula, role: Role): readonly Message[] {
    const { messages } = this.parts(formula);
    if (!messages.has(role)) messages.set(role, this.messages(formula, role));
    return messages.get(role)!;
  }

  private messages(formula: Formula, ρ: Role): Message[] {
    const { roles } = this, { rule, role: σ, body, by } = this.parts(formula);
    const messages: Message[] = [];
    const isMirrored = ρ === σ.inverse;
    if (roles.within(ρ, σ)) messages.push([isMirrored ? "B" : rule, body]);
    if (this.isRelay(formula)) return messages;

    // A symmetric relation and its converse are one, so one of the two boxes will do.
    const once = (τ: Role): boolean => τ.converse === σ.converse || !roles.is("symmetric", τ);
    for (const τ of roles.transitiveBetween(ρ, σ).filter(once)) messages.push(["4", by(τ)]);

    // If y sees x in a Euclidean r, all that y sees see each other. So y relays the box to them.
    for (const r of this.euclideanAbove(ρ.inverse).filter((r) => this.touches(r, σ))) {
      const between = [r, r.inverse].flatMap((ρ) => roles.transitiveBetween(ρ, σ));
      for (const τ of new Set([r, ...between])) {
        const isOwnRelay = τ === r && roles.is("transitive", r);
        messages.push(["5", isOwnRelay ? by(r) : box(r.program, by(τ))]);
      }
    }
    return messages;
  }

  /** Whether a loop of `r` is an edge of `σ`. */
  private touches(r: Role, σ: Role): boolean {
    return this.roles.within(r, σ) || this.roles.within(r.inverse, σ);
  }

  /** Whether a box only relays another for rule 5. Relaying it in turn would never end. */
  private isRelay(formula: Formula): boolean {
    if (this.roles.euclidean.length === 0) return false;
    if (formula.kind !== "box" || !isBox(formula.body)) return false;
    this.bodies ??= new Set(
      subtrees(this.branch.query.formulas, this.branch.budget)
        .flatMap((tree) => tree.kind === "box" || tree.kind === "diamond" ? [tree.body] : []),
    );
    return !this.bodies.has(formula.body);
  }

  private parts(formula: Formula): Box {
    let parts = this.boxes.get(formula);
    if (parts) return parts;
    const isDual = formula.kind === "not";
    const { program, body } = (isDual ? formula.body : formula) as Formula & { kind: "box" };
    parts = {
      rule: isDual ? "¬◇" : "□",
      role: this.roles.of(program),
      body: isDual ? not(body) : body,
      by: (role) => isDual ? not(diamond(role.program, body)) : box(role.program, body),
      messages: new Map(),
    };
    this.boxes.set(formula, parts);
    return parts;
  }
}

/** Whether a formula is a box or a negated diamond. */
export function isBox(formula: Formula): boolean {
  return formula.kind === "box" || (formula.kind === "not" && formula.body.kind === "diamond");
}

// When a new world is not needed. The pattern of a diamond is all that its new world would be
// given, and a world that already has the pattern can serve instead: pattern blocking. Without
// converse that alone ends the search, since there are only so many patterns. With converse,
// symmetry or a Euclidean relation, the stand-in must also send nothing new back, and only chain
// blocking ends the search.
import { type Formula, TRUE } from "../../syntax/formula.ts";
import type { Branch } from "../../tableau/branch.ts";
import type { Fact, Line, Note, Obstacle, Provisos } from "../../tableau/calculus.ts";
import { holds } from "../../tableau/rules.ts";
import { sayFact, sayName, Unsaid } from "../../tableau/wording.ts";
import { parentOf } from "../common/ancestry.ts";
import { Equalities } from "../common/equalities.ts";
import { PatternStore } from "../common/pattern_store.ts";
import { Hierarchy, type Role } from "../common/roles.ts";
import { type Status, Twins } from "../common/twins.ts";
import { Boxes } from "./boxes.ts";

interface Diamond {
  readonly line: Line<"formula">;
  readonly role: Role;
  readonly body: Formula;
}

/** The side conditions of the rules that make worlds, for `branch.use`. */
export class Blocking {
  private readonly roles: Hierarchy;
  private readonly equalities: Equalities;
  private readonly boxes: Boxes;
  private readonly store: PatternStore;
  private readonly twins?: Twins;
  private readonly byPattern: boolean;
  private readonly diamonds: Diamond[] = [];

  constructor(private readonly branch: Branch) {
    const { switches, query: { features } } = branch;
    const roles = this.roles = branch.use(Hierarchy);
    const equalities = this.equalities = branch.use(Equalities);
    this.boxes = branch.use(Boxes);
    this.store = branch.use(PatternStore);

    const mayLoop = features.has("global") || features.has("difference") ||
      features.has("nominals") || roles.transitive.length + roles.euclidean.length > 0;
    this.byPattern = !!switches.patternBlocking && (mayLoop || !!switches.optionalBlocking);
    if (!mayLoop || (this.byPattern && roles.forwardOnly)) return;
    this.twins = new Twins(branch, {
      parent: (world) => this.parent(world),
      isGone: (world) => equalities.isMerged(world),
      ancestorsOnly: !switches.anywhereBlocking,
    });
  }

  /** A diamond waits while its world is blocked or some world can be its witness. */
  forDiamond(line: Line<"formula">, role: Role, body: Formula): Provisos {
    const diamond = { line, role, body };
    this.branch.trail.push(this.diamonds, diamond);
    return { unless: () => this.obstacleTo(diamond), retryOn: this.boxes.at(line.world) };
  }

  /** `E F` and `D F` wait while a world of the model, other than `except`, has F. */
  forWitness(body: Formula, except?: string): Provisos {
    const counts = (world: string): boolean => {
      const inModel = this.equalities.isMerged(world) ? undefined : this.worldOf(world);
      return inModel !== undefined && inModel !== except;
    };
    return {
      unless: () => {
        const witness = this.store.find([body], counts);
        if (witness === undefined) return undefined;
        return new Unsaid(() => `${sayFact(holds(witness, body))} is a witness already`, "note");
      },
    };
  }

  /** The world of the model that a name stands for, if any. */
  worldOf(name: string): string | undefined {
    const world = this.equalities.representative(name);
    return this.twins ? this.twins.standIn(world) : world;
  }

  /** The edges from blocked diamonds to the worlds that serve them. */
  *unwrittenEdges(): Iterable<Fact> {
    for (const diamond of this.diamonds) {
      const { line: { world, removed }, role } = diamond;
      if (removed || this.worldOf(world) !== world) continue;
      if (this.successorFor(diamond) !== undefined) continue;
      const standIn = this.standInFor(diamond);
      if (standIn !== undefined) yield role.edge(world, standIn);
    }
  }

  /** The worlds that are blocked only now, when their own diamonds have been expanded. */
  blockedLate(): Note[] {
    const { branch } = this, expanded = new Set(branch.worlds.all.map((y) => this.parent(y)));
    return branch.worlds.all.filter((x) => expanded.has(x)).flatMap((x) => {
      const status = this.statusOf(x);
      if (status.kind !== "blocked") return [];
      return [{ kind: "blocked", text: blockedBy(x, status.twin), line: branch.origin(x) }];
    });
  }

  /** A world that has absorbed another is a root, like a nominal: it must stay in the model. */
  private parent(world: string): string | undefined {
    return this.equalities.hasAbsorbed(world) ? undefined : parentOf(world, this.branch);
  }

  private statusOf(world: string): Status {
    return this.twins?.statusOf(world) ?? { kind: "active" };
  }

  private obstacleTo(diamond: Diamond): Obstacle | undefined {
    const { line, body } = diamond, x = line.world, status = this.statusOf(x);
    if (status.kind === "blocked") return new Unsaid(() => blockedBy(x, status.twin), "blocked");
    if (status.kind === "unused") {
      const how = this.equalities.isMerged(status.above) ? "merged" : "blocked";
      const text = (): string =>
        `${sayName(x)} is blocked: ${sayName(status.above)} above it is ${how}`;
      return new Unsaid(text, "blocked");
    }
    const successor = this.successorFor(diamond);
    if (successor !== undefined) {
      return new Unsaid(
        () => `${sayFact(line)} already has the witness ${sayName(successor)}`,
        body === TRUE ? undefined : "note",
      );
    }
    const standIn = this.byPattern ? this.standInFor(diamond) : undefined;
    if (standIn === undefined) return undefined;
    const text = (): string =>
      `${sayFact(line)} is blocked by ${sayName(standIn)}, which can be its witness`;
    return new Unsaid(text, "blocked");
  }

  /** A world that the diamond's world already sees, and that has its body. */
  private successorFor({ line: { world: x }, role, body }: Diamond): string | undefined {
    const has = (y: string): boolean => body === TRUE || !!this.branch.lineAt(y, body);
    if (this.roles.is("reflexive", role) && has(x)) return x;
    const serves = (ρ: Role, y: string): boolean =>
      this.roles.within(ρ, role) && has(y) && this.worldOf(y) !== undefined;
    // A world with a thousand diamonds has a thousand edges: start from the body if it is rarer.
    const lines = this.store.linesWith(body);
    if (body === TRUE || lines.length >= this.roles.degree(x)) {
      return this.roles.crossings(x).find(({ role, to }) => serves(role, to))?.to;
    }
    return lines.find(({ world: y }) =>
      this.roles.crossings(y, true).some(({ role, to }) => to === x && serves(role.inverse, y))
    )?.world;
  }

  /** A world that has the diamond's pattern, so that an edge to it would bring nothing new. */
  private standInFor({ line: { world: x }, role, body }: Diamond): string | undefined {
    const { branch } = this;
    if (body !== TRUE && this.store.linesWith(body).length === 0) return undefined;
    const pattern = this.sent(x, role);
    if (body !== TRUE) pattern.push(body);
    const isSeen = (y: string): boolean =>
      (role.converse ? branch.edgesFrom(y) : branch.edgesTo(y)).all.length > 0;
    return this.store.find(
      pattern,
      (y) =>
        (!!branch.switches.eagerBlocking || isSeen(y)) && !this.equalities.isMerged(y) &&
        (this.roles.forwardOnly || this.isHarmless(x, role, y)) && this.worldOf(y) !== undefined,
    );
  }

  /** Whether an edge from x to y would send nothing new back to x, and make no new loop. */
  private isHarmless(x: string, role: Role, y: string): boolean {
    const hasLoops = (world: string, seenBy: Role): boolean =>
      this.boxes.euclideanAbove(seenBy).every((r) => this.branch.find(r.edge(world, world)));
    return hasLoops(y, role) && hasLoops(x, role.inverse) &&
      this.sent(y, role.inverse).every((formula) => this.branch.lineAt(x, formula));
  }

  /** What the boxes at a world send along an edge in a role. */
  private sent(world: string, role: Role): Formula[] {
    const formulas: Formula[] = [], boxes = this.boxes.at(world).all;
    this.branch.budget.tick(boxes.length);
    for (const { formula } of boxes) {
      for (const [, message] of this.boxes.along(formula, role)) formulas.push(message);
    }
    return formulas;
  }
}

function blockedBy(world: string, twin: string): string {
  return `${sayName(world)} is blocked by ${sayName(twin)}, which has the same formulas`;
}

// A discrimination tree: terms filed by their first few heads in preorder, with all variables alike.
// It gives candidates only; the caller still has to unify or match.
import type { Budget } from "../../syntax/budget.ts";
import type { Clause } from "./clause.ts";
import type { Head, Term } from "./terms.ts";

const DEPTH = 16;

/** A term, and the literal and clause that it is in. */
export interface Entry {
  readonly term: Term;
  readonly literal: Term;
  readonly clause: Clause;
}

/** How the terms that are wanted relate to the one that is given. */
export type Wanted = "unifiable" | "general" | "instance";

class Node {
  any: Node | undefined = undefined;
  byHead: Map<Head, Node> | undefined = undefined;
  entries: Entry[] | undefined = undefined;
  constructor(readonly arity: number) {}
}

/** Entries by their terms. Those of retired clauses drop out. */
export class TermIndex {
  private readonly root = new Node(0);
  // The term being looked up, in preorder.
  private readonly flat: Term[] = [];
  private length = 0;
  private wanted: Wanted = "unifiable";
  private found: Entry[] = [];
  private work = 0;

  constructor(private readonly budget: Budget) {}

  add(term: Term, literal: Term, clause: Clause): void {
    this.length = 0;
    this.flatten(term);
    let node = this.root;
    for (let i = 0; i < this.length && i < DEPTH; i++) {
      const { head, isVariable } = this.flat[i];
      if (isVariable) node = node.any ??= new Node(0);
      else {
        const children = node.byHead ??= new Map<Head, Node>();
        if (!children.has(head)) children.set(head, new Node(head.arity));
        node = children.get(head)!;
      }
    }
    (node.entries ??= []).push({ term, literal, clause });
    this.budget.tick(this.length + 2);
  }

  /** Candidates for `term`, or for it with another head. */
  find(wanted: Wanted, term: Term, head = term.head): Entry[] {
    const { root } = this, found = this.found = [];
    if (!term.isVariable && !root.any && !root.byHead?.has(head)) return found;
    this.length = this.work = 0;
    this.wanted = wanted;
    this.flatten(term);
    if (head === term.head) this.visit(root, 0);
    else this.visit(root.byHead!.get(head)!, 1);
    this.budget.tick(1 + (this.work + this.length >> 2) + (found.length >> 1));
    return found;
  }

  private flatten(term: Term): void {
    this.flat[this.length++] = term;
    for (let i = 0; i < term.args.length; i++) this.flatten(term.args[i]);
  }

  private visit(node: Node, at: number): void {
    this.work++;
    if (node.entries) return this.collect(node.entries);
    const term = this.flat[at];
    if (term.isVariable && this.wanted !== "general") return this.skip(node, at + 1, 1);
    if (node.any && this.wanted !== "instance") this.visit(node.any, at + term.size);
    const child = term.isVariable ? undefined : node.byHead?.get(term.head);
    if (child) this.visit(child, at + 1);
  }

  /** Passes over `terms` whole terms of the tree. */
  private skip(node: Node, at: number, terms: number): void {
    if (terms === 0 || node.entries) return this.visit(node, at);
    this.work += 2;
    if (node.any) this.skip(node.any, at, terms - 1);
    if (!node.byHead) return;
    for (const child of node.byHead.values()) this.skip(child, at, terms - 1 + child.arity);
  }

  private collect(entries: Entry[]): void {
    let kept = 0;
    for (const entry of entries) {
      if (!entry.clause.retired) this.found.push(entries[kept++] = entry);
    }
    if (kept < entries.length) entries.length = kept;
  }
}

// The semantics written down as naively as possible, sharing no code with lib's evaluator, and a
// search that tries every small model. It is the judge that nothing clever can have misled.
//
// A model here is { size, related(name, u, v), holds(name, w), named(name), individuals,
// exists(w, d), predicate(name, w, args), apply(name, w, args) }.

const range = (n) => Array.from({ length: n }, (_, i) => i);
const tuples = (n, arity) =>
  arity === 0 ? [[]] : tuples(n, arity - 1).flatMap((t) => range(n).map((d) => [...t, d]));

function truth(m, f, w, env) {
  const at = (g, v = w, e = env) => truth(m, g, v, e);
  const worlds = range(m.size);
  const reached = () => worlds.filter((v) => leads(m, f.program, w, v, env));
  const domain = () => range(m.individuals).filter((d) => m.exists(w, d));
  const value = (t) =>
    t.kind === "bound" ? env[`bound ${t.name}`] : m.apply(t.name, w, t.args.map(value));
  const place = (p) => p.kind === "nominal" ? m.named(p.name) : env[`state ${p.name}`];
  const instance = (d) => at(f.body, w, { ...env, [`bound ${f.variable}`]: d });
  // deno-fmt-ignore
  switch (f.kind) {
    case "true": return true;
    case "false": return false;
    case "prop": return m.holds(f.name, w);
    case "nominal": case "variable": return place(f) === w;
    case "not": return !at(f.body);
    case "and": return at(f.left) && at(f.right);
    case "or": return at(f.left) || at(f.right);
    case "implies": return !at(f.left) || at(f.right);
    case "iff": return at(f.left) === at(f.right);
    case "diamond": return reached().some((v) => at(f.body, v));
    case "box": return reached().every((v) => at(f.body, v));
    case "at": return at(f.body, place(f.target));
    case "down": return at(f.body, w, { ...env, [`state ${f.variable}`]: w });
    case "everywhere": return worlds.every((v) => at(f.body, v));
    case "somewhere": return worlds.some((v) => at(f.body, v));
    case "elsewhere": return worlds.some((v) => v !== w && at(f.body, v));
    case "atLeast": return reached().filter((v) => at(f.body, v)).length >= f.count;
    case "atMost": return reached().filter((v) => at(f.body, v)).length <= f.count;
    case "forall": return domain().every(instance);
    case "exists": return domain().some(instance);
    case "predicate": return m.predicate(f.name, w, f.args.map(value));
    case "equals": return value(f.left) === value(f.right);
  }
  throw new Error(`unknown kind ${f.kind}`);
}

function leads(m, p, u, v, env) {
  const by = (q, from, to) => leads(m, q, from, to, env);
  // deno-fmt-ignore
  switch (p.kind) {
    case "relation": return m.related(p.name, u, v);
    case "converse": return by(p.body, v, u);
    case "choice": return by(p.left, u, v) || by(p.right, u, v);
    case "sequence": return range(m.size).some((x) => by(p.left, u, x) && by(p.right, x, v));
    case "test": return u === v && truth(m, p.formula, u, env);
  }
  const reached = new Set([u]);
  for (const x of reached) for (const y of range(m.size)) if (by(p.body, x, y)) reached.add(y);
  return reached.has(v);
}

/** The edges `[name, u, v]` that the frame's closure conditions require of the model. */
function* requiredEdges(m, { conditions, inclusions }) {
  for (const [u, v] of tuples(m.size, 2)) {
    for (const { sub, sup } of inclusions) {
      if (m.related(sub.name, u, v)) yield sub.converse ? [sup, v, u] : [sup, u, v];
    }
    for (const [r, own] of conditions) {
      if (own.has("reflexive") && u === v) yield [r, u, u];
      if (!m.related(r, u, v)) continue;
      if (own.has("symmetric")) yield [r, v, u];
      for (const w of range(m.size)) {
        if (own.has("transitive") && m.related(r, v, w)) yield [r, u, w];
        if (own.has("euclidean") && m.related(r, u, w)) yield [r, v, w];
      }
    }
  }
}

function onFrame(m, frame) {
  const worlds = range(m.size);
  const serial = (r) => worlds.every((u) => worlds.some((v) => m.related(r, u, v)));
  return [...frame.conditions].every(([r, own]) => !own.has("serial") || serial(r)) &&
    requiredEdges(m, frame).every((edge) => m.related(...edge));
}

function lawfulDomains(m, { signature, quantification: { domains, terms, nonrigid } }) {
  const worlds = range(m.size), all = range(m.individuals);
  const grows = (u, v) => all.every((d) => !m.exists(u, d) || m.exists(v, d));
  const lawful = (w, f, args) =>
    (nonrigid.has(f) || m.apply(f, w, args) === m.apply(f, 0, args)) &&
    (terms !== "local" || args.some((d) => !m.exists(w, d)) || m.exists(w, m.apply(f, w, args)));
  return worlds.every((w) =>
    all.some((d) => m.exists(w, d)) &&
    (domains !== "constant" || all.every((d) => m.exists(w, d))) &&
    (domains !== "cumulative" ||
      signature.relations.every((r) => worlds.every((v) => !m.related(r, w, v) || grows(w, v)))) &&
    [...signature.functions].every(([f, n]) => tuples(all.length, n).every((t) => lawful(w, f, t)))
  );
}

function satisfies(m, query, root) {
  return query.formulas.every((f) => truth(m, f, root, {})) && onFrame(m, query.frame) &&
    (!query.features.has("quantifiers") || lawfulDomains(m, query));
}

/** A `Structure` as a model of this file, with its relations closed. */
function modelOf({ size, edges, valuation, nominals, frame, firstOrder }) {
  const pairs = new Set();
  for (const [r, row] of edges) {
    for (let i = 0; i < row.length; i += 2) pairs.add(`${[r, row[i], row[i + 1]]}`);
  }
  const m = {
    size,
    related: (r, u, v) => pairs.has(`${[r, u, v]}`),
    holds: (p, w) => Array.from(valuation.get(p) ?? []).includes(w),
    named: (i) => nominals.get(i),
    individuals: firstOrder?.size,
    exists: (w, d) => firstOrder.domains[w].includes(d),
    predicate: (p, w, args) =>
      !!firstOrder.predicates.get(p)?.[w].some((t) => `${t}` === `${args}`),
    apply: (f, w, args) =>
      firstOrder.functions.get(f).values[w][args.reduce((i, d) => i * firstOrder.size + d, 0)],
  };
  for (let before = -1; before < pairs.size;) {
    before = pairs.size;
    for (const edge of requiredEdges(m, frame)) pairs.add(`${edge}`);
  }
  return m;
}

/** Whether a closed formula holds at a world of a `Structure`. */
export function bruteHolds(structure, formula, world = structure.root) {
  return truth(modelOf(structure), formula, world, {});
}

/** Whether a `Structure` is a model of the query, frame and domain conditions included. */
export function bruteIsModel(query, structure) {
  return satisfies(modelOf(structure), query, structure.root);
}

/** The number of candidates of one size, and all of them: one model, changed in place. */
function candidates({ signature, quantification: { domains, nonrigid } }, size, individuals) {
  const radices = [], digits = [];
  const table = (cells, radix) => {
    for (let i = 0; i < cells; i++) radices.push(radix), digits.push(0);
    return radices.length - cells;
  };
  const tables = (names, cells, radix) =>
    new Map([...names].map((x) => [x, table(cells(x), radix)]));
  const { props, nominals, relations, predicates, functions } = signature;
  const index = (w, args) => args.reduce((i, d) => i * individuals + d, w);
  const prop = tables(props, () => size, 2), nominal = tables(nominals, () => 1, size);
  const edge = tables(relations, () => size * size, 2);
  const fact = tables(predicates.keys(), (p) => size * individuals ** predicates.get(p), 2);
  const cellsOf = (f) => (nonrigid.has(f) ? size : 1) * individuals ** functions.get(f);
  const value = tables(functions.keys(), cellsOf, individuals);
  const absent = table(domains === "constant" ? 0 : size * individuals, 2);
  const m = {
    size,
    individuals,
    related: (r, u, v) => digits[edge.get(r) + u * size + v] === 1,
    holds: (p, w) => digits[prop.get(p) + w] === 1,
    named: (i) => digits[nominal.get(i)],
    exists: (w, d) => !digits[absent + w * individuals + d],
    predicate: (p, w, args) => digits[fact.get(p) + index(w, args)] === 1,
    apply: (f, w, args) => digits[value.get(f) + index(nonrigid.has(f) ? w : 0, args)],
  };
  function* all() {
    for (let i = 0; i >= 0;) {
      yield m;
      for (i = digits.length - 1; i >= 0 && ++digits[i] === radices[i]; i--) digits[i] = 0;
    }
  }
  return { count: radices.reduce((product, radix) => product * radix, 1), all };
}

/** Every model with exactly these sizes whose root is world 0. Each is good until the next. */
function bruteModels(query, worlds, individuals = 0) {
  return candidates(query, worlds, individuals).all().filter((m) => satisfies(m, query, 0));
}

/**
 * Tries all models of growing size, skipping the sizes with more than `limit` candidates. Returns
 * `{ verdict: "sat", worlds }` with the fewest worlds found, or `{ verdict: "unknown", worlds }`
 * with the most tried. For a propositional query no smaller number of worlds was skipped.
 */
export function brute(query, limit = 1100) {
  let tried = 0;
  for (let worlds = 1; worlds <= 4; worlds++) {
    for (const individuals of query.features.has("quantifiers") ? [1, 2, 3] : [0]) {
      if (candidates(query, worlds, individuals).count > limit) break;
      if (bruteModels(query, worlds, individuals).next().value) return { verdict: "sat", worlds };
      tried = worlds;
    }
  }
  return { verdict: "unknown", worlds: tried };
}

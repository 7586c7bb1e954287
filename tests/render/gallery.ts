// Things to draw: every kind of block and every field of a derivation, then hostile and huge ones.
import * as F from "../../lib/syntax/formula.ts";
import { LOGICS } from "../../lib/syntax/frame.ts";
import { hl } from "../../lib/syntax/hl.ts";

export const frameOf = (conditions = {}, inclusions = []) => ({
  conditions: new Map(Object.entries(conditions).map(([name, list]) => [name, new Set(list)])),
  inclusions,
});

export function structure(size, { edges = {}, valuation = {}, nominals = {}, ...rest } = {}) {
  const map = (x) => x instanceof Map ? x : new Map(Object.entries(x));
  const parts = { edges: map(edges), valuation: map(valuation), nominals: map(nominals) };
  return { size, root: 0, frame: frameOf(), ...parts, ...rest };
}

export const model = (size, parts = {}, view = {}) => ({
  kind: "model",
  view: { structure: structure(size, parts), ...view },
});

export const range = (n) => Array.from({ length: n }, (_, i) => i);

/** `build` gets `line(content, rule, ...premisses)`, which numbers lines and steps as they come. */
export function tree(build, extra = {}) {
  const steps = [];
  const line = (content, rule, ...premisses) => {
    steps.push({ rule, premisses, conclusions: [steps.length + 1] });
    return { id: steps.length, content, step: steps.length - 1 };
  };
  const root = build(line);
  return { kind: "derivation", derivation: { kind: "tree", root, steps, ...extra } };
}

export const at = (world, formula) => ({ kind: "formula", world, formula });
export const fork = (lines, ...children) => ({ lines, children });
const leaf = (lines, end) => ({ lines, children: [], end: { step: -1, ...end } });
export const closed = (lines, ...clash) => leaf(lines, { kind: "closed", clash });
export const open = (lines, ...remarks) => leaf(lines, { kind: "open", remarks });

const axiomK = (line) =>
  fork(
    [
      line(at("w0", hl`[](p -> q)`), "given"),
      line(at("w0", hl`[]p`), "given"),
      line(at("w0", hl`<>~q`), "given"),
      line({ kind: "edge", from: "w0", program: F.R, to: "w1" }, "◇", 3),
      line(at("w1", hl`~q`), "◇", 3),
      line(at("w1", hl`p`), "□", 2, 4),
      line(at("w1", hl`~p | q`), "□", 1, 4),
    ],
    closed([line(at("w1", hl`~p`), "∨", 7)], 6, 8),
    closed([line(at("w1", hl`q`), "∨", 7)], 5, 9),
  );

const blocked = (line) =>
  fork(
    [line(at("w0", hl`A <>p & (i | @i q | ~p)`), "given"), line(at("w0", hl`~i`), "given")],
    closed([line({ kind: "same", left: "w0", right: "i" }, "∨", 1)], 2, 3),
    open(
      [
        line({ kind: "distinct", left: "w0", right: "w1" }, "D", 1),
        line(at("w1", hl`<>p`), "A", 1),
        line(at("w2", hl`p`), "◇", 5),
        line(at("w2", hl`q`), "@", 5),
        line({ kind: "text", text: "w1 replaces w2" }, "=", 3),
      ],
      { kind: "blocked", line: 5, text: "w1 is blocked by w0" },
      { kind: "phantom", line: 6, text: "line 6 is a phantom" },
      { kind: "deleted", line: 7, text: "w2 is gone" },
    ),
    leaf([line(at("w0", hl`~p`), "∨", 1)], { kind: "unfinished" }),
  );

const blocks = (line) =>
  closed(
    [
      line(at(undefined, hl`@i p & @i ~p`), "given"),
      line(at(undefined, hl`j`), "Name"),
      { ...line(at(undefined, hl`i`), "GoTo"), opensBlock: true },
      line(at(undefined, hl`p`), "@", 1, 3),
      line(at(undefined, hl`~p`), "@", 1, 3),
    ],
    4,
    5,
  );

const P = hl`p`, EITHER = hl`p | q`;

/** One branch of `n` lines. */
export const longTableau = (n, extra = {}) =>
  tree((line) => open(range(n).map((i) => line(at(`w${i}`, P), "◇", i))), extra);

/** `n` forks, each with a closed branch on the left. */
export const deepTableau = (n, extra = {}) =>
  tree((line) => {
    const root = fork([line(at("w0", hl`p | q`), "given")]);
    let last = root;
    for (const i of range(n)) {
      const left = closed([line(at("w0", P), "∨", 2 * i + 1)], 1, 2 * i + 2);
      last.children.push(left, last = fork([line(at("w0", EITHER), "∨", 2 * i + 1)]));
    }
    last.end = open([]).end;
    return root;
  }, extra);

/** A closed tableau of `n` lines in which every fork has `ways` branches. */
export const wideTableau = (n, ways = 2, formula = hl`p | q`) =>
  tree((line) => {
    const all = range(n).map((i) => fork([line(at("w0", formula), "∨", Math.ceil(i / ways))]));
    for (let i = 1; i < n; i++) all[Math.floor((i - 1) / ways)].children.push(all[i]);
    for (const segment of all) if (!segment.children.length) segment.end = closed([], 1).end;
    return all[0];
  });

export function graph(nodes, links, extra = {}) {
  const steps = [{ rule: "expand", premisses: [1], conclusions: [2], remark: "a new clause" }];
  const derivation = {
    kind: "graph",
    steps,
    nodes: nodes.map(([title, formulas, more], i) => {
      const held = formulas.map((formula) => ({ formula }));
      return { id: i + 1, title, formulas: held, step: 1, root: i === 0, ...more };
    }),
    links: links.map(([from, to, more]) => ({ from, to, kind: "step", step: 1, ...more })),
    ...extra,
  };
  return { kind: "derivation", derivation };
}

const say = (phrase, tone, ...children) => ({ phrase, tone, children });

const kripke = model(4, {
  edges: { r: [0, 1, 0, 2, 1, 3, 3, 3], s: [2, 3, 3, 2, 1, 0] },
  valuation: { p: [1, 3], q: [1] },
  nominals: { i: 0, j: 3 },
}, { highlight: [1, 3] });

const longFormula = F.conjunction(range(14).map((i) => hl`(p${i} -> <>q${i})`));

/** Pictures of ordinary size, by name. */
export const PICTURES = {
  closed: tree(axiomK),
  focus: tree(axiomK, { focus: 5 }),
  open: tree(blocked, { captions: ["Lines that the branch does not need are left out."] }),
  seligman: tree(blocks),
  comb: deepTableau(5),
  wrapped: wideTableau(3, 2, longFormula),
  kripke,
  single: model(1, { valuation: { p: [0] } }),
  apart: model(3, { nominals: { i: 1, j: 1, k: 2 } }),
  s4: model(4, {
    edges: { r: range(4).flatMap((a) => range(4).flatMap((b) => a <= b ? [a, b] : [])) },
    valuation: { p: [2] },
    frame: frameOf({ r: ["reflexive", "transitive"] }),
  }),
  family: model(4, {
    edges: { parent: [0, 1, 0, 2], loves: [1, 2, 0, 3, 3, 3, 0, 1], knows: [3, 3] },
    valuation: { tall: [0, 1], philosopher: [1], happy: [1, 2], rich: [1] },
    nominals: { mary: 0, john: 1, sue: 2 },
    frame: frameOf({ loves: ["symmetric"] }, [
      { sub: { name: "parent", converse: true }, sup: "knows" },
    ]),
  }),
  firstOrder: model(2, {
    edges: { r: [0, 1] },
    firstOrder: {
      size: 2,
      domains: [[0], [0, 1]],
      predicates: new Map([["P", [[[0]], [[0]]]], ["R", [[], [[0, 1], [1, 1]]]]]),
      functions: new Map([
        ["c", { arity: 0, values: [[0], [1]] }],
        ["f", { arity: 1, values: [[0, 0], [1, 0]] }],
      ]),
    },
  }),
  clauses: graph([
    ["C1", [hl`<r*>p`, hl`~p`, hl`[r*]~p`]],
    ["C2", [hl`<><r*>p`, hl`[][r*]~p`, hl`~p`]],
    ["C3", [hl`p`, hl`~p`], { removed: { step: 1, reason: "p clashes with ¬p" } }],
  ], [
    [1, 2, { kind: "aside", label: "completes" }],
    [2, 2, { formula: hl`<r*>p`, label: "delegates", bad: 1 }],
    [2, 3, { formula: hl`<r*>p`, label: "fulfils", withdrawn: 1 }],
  ], { focus: 0 }),
  cube: {
    kind: "cube",
    valid: Object.fromEntries(
      Object.keys(LOGICS).map((name) => [name, name === "D5" ? undefined : /4|S5/.test(name)]),
    ),
    weakest: ["K4"],
  },
};

/** An answer with every kind of block that is not a picture. */
export const ANSWER = [
  { kind: "headline", word: "invalid", tone: "no", about: [hl`[]p -> [][]p`, " in T"] },
  { kind: "paragraph", phrase: ["Nominals: ", { text: "i, j", tone: "strong" }], tone: "quiet" },
  {
    kind: "columns",
    columns: [{ title: "Countermodel", blocks: [kripke] }, {
      title: "Why",
      blocks: [{
        kind: "outline",
        items: [say(
          [hl`[]p -> [][]p`, " fails at w0:"],
          "no",
          say([hl`[]p`, " holds at w0:"], "yes", say(["it sees only w1, where p is true"])),
          say([hl`[][]p`, " fails at w0"], "no"),
        )],
      }],
    }],
  },
  {
    kind: "table",
    head: ["method", "verdict", "steps"],
    rows: [
      [["engine"], [{ text: "invalid", tone: "no" }], ["12"]],
      [["pruning"], [{ text: "unknown", tone: "unknown" }], []],
    ],
  },
];

export const HOSTILE_NAMES = [
  "__proto__",
  "</svg><script>alert(1)</script>",
  `"'><img src=x onerror=alert(1)>`,
  "\\input{/x}$%&#_^~}{",
  "\\N\\l\\",
  "]],[=",
  "&amp;^^5c",
  "\x1b[31m\x07\n\u202e\ud800\uffff",
  "Gödel_é'",
  "φ1",
  "世界😀",
  "мир",
  "שלום",
  "WWWWWWmmmm",
  "",
];

/** Blocks that have `name` in every place where a user's text can stand. */
export function blocksNaming(name) {
  const formula = F.diamond(F.relation(name), F.at(F.nominal(name), F.prop(name)));
  const phrase = [name, formula, { text: name, tone: "yes" }];
  return [
    model(2, {
      edges: new Map([[name, [0, 1]]]),
      valuation: new Map([[name, [0]]]),
      nominals: new Map([[name, 1]]),
      names: [name, "w"],
      frame: frameOf({ [name]: ["reflexive"] }),
    }, { captions: [name] }),
    tree((line) =>
      open([
        line(at(name, formula), name),
        line({ kind: "edge", from: name, program: F.relation(name), to: name }, name, 1),
        line({ kind: "text", text: name }, name),
      ], { kind: "note", text: name }), { focus: 1 }),
    graph([[name, [formula], { removed: { step: 0, reason: name } }]], [
      [1, 1, { formula, label: name }],
    ]),
    { kind: "headline", word: name, tone: "yes", about: phrase },
    { kind: "outline", items: [say(phrase)] },
    { kind: "table", head: [name], rows: [[phrase], [phrase]] },
    { kind: "columns", columns: [{ title: name, blocks: [{ kind: "paragraph", phrase }] }] },
  ];
}

const hugeFormula = () => range(60).reduce((f) => F.and(f, F.box(F.R, f)), F.prop("p"));

/** Things far too large to draw whole, made on demand. */
export const HUGE = {
  long: () => longTableau(100_000),
  deep: () => deepTableau(50_000),
  wide: () => wideTableau(100_000),
  fan: () => wideTableau(100_000, 100_000),
  formulas: () => wideTableau(500, 2, hugeFormula()),
  name: () => wideTableau(500, 2, F.prop("<".repeat(10_000))),
  chain: () => model(10_000, { edges: { r: range(9999).flatMap((i) => [i, i + 1]) } }),
  star: () => model(10_000, { edges: { r: range(9999).flatMap((i) => [0, i + 1]) } }),
  tangle: () =>
    model(10_000, {
      edges: Object.fromEntries(["r", "s", "t"].map((name, k) => [
        name,
        range(30_000).flatMap((i) => [Math.floor(i / 3), (i * i * (k + 7) + i) % 31]),
      ])),
    }),
  atoms: () =>
    model(40, {
      edges: { r: range(39).flatMap((i) => [i >> 1, i + 1]) },
      valuation: Object.fromEntries(range(5000).map((i) => [`p${i}`, range(40)])),
    }),
  clauses: () =>
    graph(
      range(10_000).map((i) => [`C${i}`, new Array(30).fill(EITHER)]),
      range(30_000).map((i) => [1 + Math.floor(i / 3), 1 + (i * 7) % 10_000, { label: "x" }]),
    ),
  outline: () => ({
    kind: "outline",
    items: [range(100_000).reduce((inner) => say(["because"], "no", inner), say(["so"]))],
  }),
  table: () => ({ kind: "table", head: ["n"], rows: range(100_000).map((i) => [[`${i}`]]) }),
};

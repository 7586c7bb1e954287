// The suites as lists of files with one problem each. A problem is { suite, group, name, file, ask,
// logic?, domains?, expect?, graded }. Whether it asks `sat` or `prove`, `expect` is "sat" if there
// is a model or countermodel and "unsat" if there is none. In a graded group the problems get
// harder.
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { logicNamed } from "../../lib/syntax/frame.ts";

const read = (file) => readFileSync(file, "utf8");
const lines = (file) => read(file).split(/\r?\n/).filter((line) => line.trim() !== "");
const filesIn = (dir, ending) =>
  readdirSync(dir, { recursive: true }).filter((name) => name.endsWith(ending)).sort();
const upTo = (n, item) => Array.from({ length: n }, (_, i) => item(i + 1));

/** Where the archives are, and a folder outside the tree for all that is made from them. */
export class Store {
  constructor(archives, work) {
    Object.assign(this, { archives, work });
  }

  /** The folder of an archive, unpacked on first use unless it is there already. */
  folder(name) {
    const found = [this.archives, this.work].map((dir) => join(dir, name)).find(existsSync);
    if (found) return found;
    const archive = join(this.archives, `${name}.tar.xz`), partial = join(this.work, "unpacking");
    if (!existsSync(archive)) throw new Error(`There is no ${archive}.`);
    mkdirSync(partial, { recursive: true });
    const tar = new Deno.Command("tar", {
      args: ["xJf", archive, "-C", partial],
      stderr: "inherit",
    });
    if (!tar.outputSync().success) throw new Error(`Cannot unpack ${archive}.`);
    renameSync(join(partial, name), join(this.work, name));
    return join(this.work, name);
  }

  /** The path of a derived file, which `make` provides if it is not there yet. */
  derived(path, make) {
    const file = join(this.work, "inputs", path);
    if (existsSync(file)) return file;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(`${file}.part`, make());
    renameSync(`${file}.part`, file);
    return file;
  }
}

function lwb(store, logic) {
  const dir = join(store.folder("lwb"), logic.toLowerCase());
  return filesIn(dir, ".txt").flatMap((file) => {
    const group = basename(file, ".txt").replace(/^[^_]*_/, "");
    return lines(join(dir, file)).filter((line) => /^\d+:/.test(line)).map((line) => {
      const name = line.slice(0, line.indexOf(":"));
      const text = () => `benchmark formulas ${file}\nbegin\n${line}\nend\n`;
      return {
        group,
        name,
        file: store.derived(`lwb/${logic}/${group}.${name}.txt`, text),
        ask: "prove",
        logic: logicNamed(logic),
        expect: group.endsWith("_p") ? "unsat" : "sat",
        graded: true,
      };
    });
  });
}

/** A folder with its answers in EXPECTED.tsv. SAMPLE.txt, if there is one, says which to run. */
function tabulated(store, archive, groupOf) {
  const dir = store.folder(archive), sample = join(dir, "SAMPLE.txt");
  const answers = new Map(lines(join(dir, "EXPECTED.tsv")).map((line) => line.split("\t")));
  return (existsSync(sample) ? lines(sample) : filesIn(dir, ".intohylo")).map((name) => ({
    group: groupOf(name),
    name,
    file: join(dir, name),
    ask: "sat",
    expect: ["sat", "unsat"].find((verdict) => verdict === answers.get(name)),
  }));
}

function modalCube(store) {
  const dir = store.folder("modal-cube");
  return filesIn(dir, ".ksp").map((path) => ({
    group: dirname(path),
    name: basename(path),
    file: join(dir, path),
    ask: "sat",
    logic: logicNamed(path.slice(0, path.indexOf("_"))),
    expect: dirname(path).endsWith("_p") ? "unsat" : "sat",
    graded: true,
  }));
}

function hybridExamples(store) {
  const dir = store.folder("hybrid-examples");
  return filesIn(dir, ".frm").map((path) => {
    const [source, expect] = path.split(/[/\\]/);
    return { group: `${source}/${expect}`, name: path, file: join(dir, path), ask: "sat", expect };
  });
}

function pdlCounters(store) {
  return ["sat", "unsat"].flatMap((expect) =>
    lines(join(store.folder("pdl-exp"), `formulae_exp_${expect}.txt`)).map((line, i) => ({
      group: expect,
      name: `${i + 1}`,
      file: store.derived(`pdl-exp/${expect}.${i + 1}.txt`, () => `${line}\n`),
      ask: "sat",
      expect,
      graded: true,
    }))
  );
}

const DOMAINS = ["varying", "cumulative", "constant"];
const QMLTP_STATUS = new Map([["Theorem", "unsat"], ["Non-Theorem", "sat"]]);

/**
 * Where the header says Theorem although there is a countermodel, which `prove` shows. Most of
 * these headers contradict themselves, with a theorem of K that is none of D.
 */
const QMLTP_ERRATA = {
  "K varying": [
    ...["GSY040", "GSY370", "GSY372", "GSY383", "GSY402", "SYM003", "SYM055", "SYM059"],
    ...["SYM070", "SYM085", "SYM122", "SYM142", "SYM160"],
  ],
  "K cumulative": ["SYM122"],
  "K constant": ["SYM122"],
  "D varying": ["GSE063+3", "SYM122"],
  "D cumulative": ["SYM122"],
  "D constant": ["SYM122"],
  "T cumulative": ["GSY374"],
  "S5 varying": ["SYM163"],
  "S5 cumulative": ["SYM163"],
  "S5 constant": ["SYM163"],
  "multimodal": ["MML004", "MML005", "MML007", "MML008", "MML018", "MML020"],
};

/** Whether a header says Non-Theorem of what is a theorem when `=` is identity, as it is for us. */
function isQmltpErratumOfIdentity(name, logic, domains) {
  if (name === "SYM056+1") return domains === "varying";
  return name === "SYM052+1" &&
    (domains === "constant" || logic === "S5" && domains === "cumulative");
}

/** The problems with one modality under these settings; without settings, those with several. */
function qmltp(store, logic, domains) {
  const dir = join(store.folder("qmltp"), "qmf");
  return filesIn(dir, ".p").flatMap((path) => {
    const file = join(dir, path), text = read(file);
    if (/^tpi\(/m.test(text) === (logic !== undefined)) return [];
    const status = logic
      ? text.match(new RegExp(`^%\\s+${logic}\\s+(\\S+)\\s+(\\S+)\\s+(\\S+)`, "m"))
        ?.[1 + DOMAINS.indexOf(domains)]
      : text.match(/^% Status\s*:\s*(\S+)/m)?.[1];
    const name = basename(path, ".p");
    const setting = logic ? `${logic} ${domains}` : "multimodal";
    const refuted = QMLTP_ERRATA[setting]?.includes(name.replace(/\+1$/, ""));
    const proved = isQmltpErratumOfIdentity(name, logic, domains);
    const expect = refuted ? "sat" : proved ? "unsat" : QMLTP_STATUS.get(status);
    return [{ group: dirname(path), name, file, ask: "prove", logic, domains, expect }];
  });
}

/** Fig. 8 of Cialdea Mayer's paper on Sibyl. */
function cluster(n, expect) {
  const names = upTo(n, (i) => `a${i}`), none = names.map((name) => `~${name}`).join(" & ");
  return [
    `nominals ${names.join(", ")}; transitive r; r <= s`,
    `A <r>{>=${n}} p; [s](${names.join(" | ")})`,
    ...expect === "unsat" ? names.map((name) => `@${name} [s](${none})`) : [],
  ].join("\n");
}

/** The benchmark of Cerrito and Cialdea Mayer's paper on nominal equalities. */
function equalityChain(n) {
  const equalities = upTo(n, (i) => `@a${i} a${i + 1}`).join(" & ");
  return `nominals ${upTo(n + 1, (i) => `a${i}`).join(", ")}\n` +
    `@a1 ${"<>".repeat(n)}(${equalities} & <>((p | q) & (p | ~q) & (~p | q) & (~p | ~q)))`;
}

function papers(store) {
  const clusters = [4, 8, 13, 18, 22, 30, 40, 50];
  return [
    ["sibyl-sat", "sat", clusters, cluster],
    ["sibyl-unsat", "unsat", clusters, cluster],
    ["equality-chain", "unsat", [25, 50, 100, 200, 400, 600], equalityChain],
  ].flatMap(([group, expect, sizes, make]) =>
    sizes.map((n) => {
      const file = store.derived(`papers/${group}.${n}.hl`, () => `${make(n, expect)}\n`);
      return { group, name: `${n}`, file, ask: "sat", expect, graded: true };
    })
  );
}

const SUITES = new Map([
  ...["K", "KT", "S4"].map((logic) => [`lwb-${logic}`, (store) => lwb(store, logic)]),
  ["mqbf", (store) => tabulated(store, "mqbf", (name) => name.split("-")[2])],
  ["3cnf", (store) => tabulated(store, "3cnf", (name) => name.split("C")[0])],
  ["hybrid-cnf", (store) => tabulated(store, "hybrid-cnf", (name) => name.split("-")[0])],
  ["modal-cube", modalCube],
  ["hybrid-examples", hybridExamples],
  ["pdl-exp", pdlCounters],
  ...["K", "D", "T", "S4", "S5"].flatMap((logic) =>
    DOMAINS.toReversed().map((domains) => [
      `qmltp-${domains}-${logic}`,
      (store) => qmltp(store, logic, domains),
    ])
  ),
  ["qmltp-multimodal", (store) => qmltp(store)],
  ["papers", papers],
]);

export const SUITE_NAMES = [...SUITES.keys()];

/** The suites that a name stands for: itself, or all those that it begins, as `lwb` does. */
export function suitesNamed(name) {
  const found = SUITE_NAMES.filter((suite) =>
    `${suite.toLowerCase()}-`.startsWith(`${name.toLowerCase()}-`)
  );
  if (found.length > 0) return found;
  throw new Error(`There is no suite "${name}". The suites are ${SUITE_NAMES.join(", ")}.`);
}

export function problemsOf(suite, store) {
  return SUITES.get(suite)(store).map((problem) => ({ suite, ...problem }));
}

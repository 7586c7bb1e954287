// The public surface. Whatever is exported here is kept working in every later release.
export { compare, type CompareOptions, type Comparison } from "./api/compare.ts";
export { Formula, Program, Term } from "./api/constructors.ts";
export { type Cube, validIn } from "./api/cube.ts";
export { type Disagreement, disagreement, type DisagreementOptions } from "./api/disagreement.ts";
export { type Fragment, fragment } from "./api/fragment.ts";
export { byHand, type HandTableau } from "./api/hand.ts";
export { type Input, type Options, parse, parseAll, type ParseOptions } from "./api/input.ts";
export type { MethodName } from "./api/methods.ts";
export { Model, model, type Worlds } from "./api/model.ts";
export { convert, type EquivalenceResult, equivalent, models } from "./api/questions.ts";
export type { Result, ResultJSON, Tableau } from "./api/result.ts";
export type { Shown } from "./api/shown.ts";
export type { Step } from "./api/step.ts";
export { type ProofResult, prove, sat, type SatResult, tableau } from "./api/verdicts.ts";
export type { Format } from "./formats/detect.ts";
export type { DrawOptions } from "./render/document.ts";
export type { ModelJSON } from "./semantics/json.ts";
export type { Switches } from "./semantics/outcome.ts";
export { HyLabError, ParseError } from "./syntax/errors.ts";
export type { Condition, Inclusion, Logic } from "./syntax/frame.ts";
export { hl, problem, type Splice } from "./syntax/hl.ts";
export {
  type Designation,
  type Domains,
  Problem,
  type ProblemParts,
  type Terms,
} from "./syntax/problem.ts";
export type { Feature } from "./syntax/query.ts";
export {
  type BranchView,
  type CalculusDefinition,
  type Consequences,
  defineCalculus,
  type Fact,
  type Growing,
  type Premiss,
  type RuleKit,
  type SideCondition,
} from "./tableau/define.ts";
export type { Move } from "./tableau/prover.ts";

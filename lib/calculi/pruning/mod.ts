// Pruning with guessing, after Kaminski, "Incremental Decision Procedures for Modal Logics with
// Nominals and Eventualities", chapter 3. Start with every Hintikka set, and remove those with a
// diamond that the rest cannot realise until none is left to remove. A nominal must end up in
// exactly one set, which pruning cannot decide, so that is guessed; and so are the formulas `A s`.
import { match } from "../../deps.ts";
import type { Outcome } from "../../semantics/outcome.ts";
import type { Budget } from "../../syntax/budget.ts";
import type { Query } from "../../syntax/query.ts";
import type { Prover } from "../../tableau/prover.ts";
import { Language } from "../pdl/language.ts";
import { readModel } from "../pdl/model.ts";
import { proverOf, type Recorder } from "../pdl/recorder.ts";
import { ProgramUnfolding } from "../pdl/unfolding.ts";
import { closureOf, HintikkaSets, MAX_LITERALS, minus } from "./hintikka.ts";
import { type Candidate, Round } from "./round.ts";
import { nominalsOf, openQuestion, type Question, select } from "./selection.ts";
import { type Guess, Story } from "./story.ts";

/** Pruning with guessing. */
export const prover: Prover = proverOf(decide);

function decide(query: Query, budget: Budget, recorder?: Recorder): Outcome {
  const language = new Language(query, new ProgramUnfolding(budget), budget);
  const closure = closureOf(query, language);
  if (!closure) {
    const reason = "the closure is too large for pruning, which starts from every Hintikka set " +
      `and takes at most 2^${MAX_LITERALS} of them; the method engine has no such limit`;
    recorder?.node("input", query.formulas);
    return { status: "unknown", reason };
  }
  const sets = new HintikkaSets(closure, language, budget);
  const stats = { sets: sets.count, rounds: 0, guesses: 0 };
  const guessed = new Map([...language.givenGlobals()].map((formula) => [formula, true]));
  const start: Candidate = { alive: sets.all, guessed };
  const story = recorder && new Story(recorder, sets, query.formulas);

  /** Prunes to the end, or until the input or a nominal has no set left. */
  function prune(candidate: Candidate): Round | undefined {
    for (let number = 1;; number++) {
      const round = new Round(sets, language, candidate);
      const lost = nominalsOf(sets).find((nominal) => !round.supporting(nominal));
      if (lost || !round.supportingAll(language.input)) return void story?.fail(lost);
      const removals = round.removals();
      if (removals.length === 0) return round;
      stats.rounds++;
      story?.round(number, removals);
      const alive = removals.reduce((left, { sets }) => minus(left, sets), candidate.alive);
      candidate = { ...candidate, alive };
    }
  }

  const pending: { candidate: Candidate; guess?: Guess }[] = [{ candidate: start }];
  for (let next; (next = pending.pop());) {
    if (next.guess) {
      stats.guesses++;
      story?.guess(next.guess);
    }
    const round = prune(next.candidate);
    if (!round) continue;
    const selection = select(round, sets, language);
    const question = openQuestion(selection, round, sets);
    if (!question) {
      story?.succeed(selection);
      return { status: "sat", structure: readModel(selection, query, budget), stats };
    }
    for (const answer of [false, true]) {
      const candidate = answered(question, answer, round);
      const excluded = minus(round.candidate.alive, candidate.alive);
      pending.push({ candidate, guess: { question, answer, excluded } });
    }
  }
  return { status: "unsat", stats };
}

/** The guessing rules. */
function answered(question: Question, answer: boolean, round: Round): Candidate {
  const { alive, guessed } = round.candidate;
  return match(question)
    .with({ kind: "global" }, ({ formula }) => ({
      alive,
      guessed: new Map(guessed).set(formula, answer),
    }))
    .with({ kind: "nominal" }, ({ nominal, formula }) => {
      const named = round.supporting(nominal), having = named & round.supporting(formula);
      return { alive: minus(alive, answer ? named ^ having : having), guessed };
    })
    .exhaustive();
}

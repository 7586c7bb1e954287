// One PDL formula, as the pdl-exp files or MLSolver write it. Formulas and programs nest in each
// other, so one row holds both, and a name is a proposition until a program's operator takes it.
{
  const { F, fold, constants } = options;
  const PROGRAMS = new Set(["relation", "choice", "sequence", "star", "test"]);

  function formula(tree) {
    if (PROGRAMS.has(tree.kind)) fold.fail("Expected a formula but found a program");
    return tree;
  }

  function program(tree) {
    if (tree.kind === "prop") return F.relation(tree.name);
    if (PROGRAMS.has(tree.kind)) return tree;
    fold.fail("Expected a program but found a formula", "Write (F)? for a test.");
  }

  const joining = (sort, build) => (left, right) => build(sort(left), sort(right));
  const and = joining(formula, F.and), or = joining(formula, F.or);
  const implies = joining(formula, F.implies), iff = joining(formula, F.iff);
  const sequence = joining(program, F.sequence), choice = joining(program, F.choice);
  const not = (body) => F.not(formula(body));
  const box = (inside, body) => F.box(inside, formula(body));
  const diamond = (inside, body) => F.diamond(inside, formula(body));
  const star = (body) => F.star(program(body));
  const test = (body) => F.test(formula(body));
}

Formula = Operand (!End Joint Operand)* End { return formula(fold.finish()); }

End "the end of the formula" = (";" Space*)? !.

Operand = Before* Atom After*

Before "a formula"
  = bracket:[(\[<] { fold.open(bracket, offset()); }
  / [~!] { fold.prefix(not); }
  / Space

Atom "a formula" = name:$([a-zA-Z] [a-zA-Z0-9_]*) {
  fold.operand(constants.get(name.toLowerCase()) ?? F.prop(name), offset());
}

After "space"
  = ")" { fold.close(")", offset()); }
  / ("*" / "^*") { fold.postfix(star); }
  / "?" { fold.postfix(test); }
  / Space

Joint "an operator"
  = "&" { fold.left(6, and); }
  / "|" { fold.left(5, or); }
  / "]" { fold.prefix(box, program(fold.close("]", offset()))); }
  / ">" { fold.prefix(diamond, program(fold.close(">", offset()))); }
  / ("==>" / "=>" / "->") { fold.right(4, implies); }
  / ("<==>" / "<=>" / "<->") { fold.right(3, iff); }
  / ";" { fold.left(2, sequence); }
  / "+" { fold.left(1, choice); }

Space = [ \t\n]

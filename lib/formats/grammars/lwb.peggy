// One formula of a benchmark file of the Logics Workbench.
{
  const { F, fold, Lane } = options;
  const lane = new Lane(fold);
  const prefix = (build, arg) => lane.prefix(text(), offset(), () => fold.prefix(build, arg));
  const left = (level, build) => lane.infix(text(), offset(), () => fold.left(level, build));
  const right = (level, build) => lane.infix(text(), offset(), () => fold.right(level, build));
  const atom = (formula) => lane.atom(text(), offset(), formula);
}

Formula = Operand (Infix Operand)* End { return fold.finish(); }

End "the end of the formula" = ([;.,] Space*)? !.

Operand = Lane (&{ return lane.hasOperand; } / Before* Atom) After*
Lane = "" { peg$currPos = lane.run(input, offset()); }

Before "a formula"
  = "(" { fold.open("(", offset()); }
  / "~" { prefix(F.not); }
  / "box"i { prefix(F.box, F.R); }
  / "dia"i { prefix(F.diamond, F.R); }
  / Space

Atom "a formula"
  = "p"i [0-9]+ { atom(F.prop(text())); }
  / "true"i { atom(F.TRUE); }
  / "false"i { atom(F.FALSE); }

After "space"
  = ")" { fold.close(")", offset()); }
  / Space

Infix "an operator"
  = "&" { left(3, F.and); }
  / "v"i { left(2, F.or); }
  / ("->" / "=>") { right(1, F.implies); }
  / ("<->" / "<=>") { right(1, F.iff); }

Space = [ \t\n]

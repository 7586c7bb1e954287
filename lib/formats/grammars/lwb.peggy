// One formula of a benchmark file of the Logics Workbench.
{ const { F, fold } = options; }

Formula = Operand (Infix Operand)* End { return fold.finish(); }

End "the end of the formula" = ([;.,] [ \t\n]*)? !.

Operand = Before* Atom After*

Before "a formula"
  = "(" { fold.open("(", offset()); }
  / "~" { fold.prefix(F.not); }
  / " "
  / [bB] [oO] [xX] { fold.prefix(F.box, F.R); }
  / [dD] [iI] [aA] { fold.prefix(F.diamond, F.R); }
  / [\t\n]

Atom "a formula"
  = [pP] [0-9]+ { fold.operand(F.prop(text()), offset()); }
  / "true"i { fold.operand(F.TRUE, offset()); }
  / "false"i { fold.operand(F.FALSE, offset()); }

After "space"
  = ")" { fold.close(")", offset()); }
  / " "
  / [\t\n]

Infix "an operator"
  = "&" { fold.left(3, F.and); }
  / [vV] { fold.left(2, F.or); }
  / ("->" / "=>") { fold.right(1, F.implies); }
  / ("<->" / "<=>") { fold.right(1, F.iff); }

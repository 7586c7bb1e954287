// Spartacus's own format: frame conditions in braces, then one formula.
{
  const { F, fold } = options;
  const everywhereElse = (body) => F.not(F.elsewhere(F.not(body)));
}

File = _ conditions:Conditions* Operand (Infix Operand)* End {
  return { conditions, formula: fold.finish() };
}

End "the end of the formula" = (";" _)? !.

Conditions
  = "{" _ condition:("reflexive"i / "transitive"i / "serial"i) _ ":" _
    relations:(@"*" _ / (@Name _ ("," _)?)*) "}" _ {
    return { condition: condition.toLowerCase(), relations };
  }

Operand = Before* Atom After*

Before "a formula"
  = "(~D)" { fold.prefix(everywhereElse); }
  / "(" { fold.open("(", offset()); }
  / Space
  / [~!-] { fold.prefix(F.not); }
  / "[" _ name:Name _ "]" { fold.prefix(F.box, F.relation(name)); }
  / "<" _ name:Name _ ">" { fold.prefix(F.diamond, F.relation(name)); }
  / name:("@" _ @Name / @Name _ ":") { fold.prefix(F.at, F.nominal(name)); }
  / "A" { fold.prefix(F.everywhere); }
  / "E" { fold.prefix(F.somewhere); }
  / "D" { fold.prefix(F.elsewhere); }

Atom "a formula"
  = name:Name { fold.operand(F.prop(name), offset()); }
  / "=" _ name:Name { fold.operand(F.nominal(name), offset()); }
  / "1" { fold.operand(F.TRUE, offset()); }
  / "0" { fold.operand(F.FALSE, offset()); }

After "space"
  = ")" { fold.close(")", offset()); }
  / Space

Infix "an operator"
  = "&" { fold.left(4, F.and); }
  / "|" { fold.left(3, F.or); }
  / ("<->" / "<=>") { fold.right(2, F.iff); }
  / ("->" / "=>") { fold.right(1, F.implies); }

Name "a name" = $([a-z] [a-z0-9]*)

_ = Space*
Space "space" = [ \t\n]

// CEGARBox's input: one formula. The words `box` and `dia` and the arrows `->` and `<->` are those
// of the Haskell version; `atom` settles a bare `true` or `false`, on which the two versions differ.
{
  const { F, fold, atom } = options;

  function relation(back, digits) {
    const index = digits.replace(/^0+(?=\d)/, "");
    const forward = index === "" || index === "1" ? F.R : F.relation(`r${index}`);
    return back ? F.converse(forward) : forward;
  }
}

Formula = Operand (Infix Operand)* End { return fold.finish(); }

End "the end of the formula" = ([;.] Space*)? !.

Operand = Before* Atom After*

Before "a formula"
  = "(" { fold.open("(", offset()); }
  / Space
  / "~" { fold.prefix(F.not); }
  / "[" back:"-"? index:$[0-9]* "]" { fold.prefix(F.box, relation(back, index)); }
  / "<" !"->" back:"-"? index:$[0-9]* ">" { fold.prefix(F.diamond, relation(back, index)); }
  / "box"i &Start { fold.prefix(F.box, F.R); }
  / "dia"i &Start { fold.prefix(F.diamond, F.R); }

Start = !Letter Space* ([(~[$] / "<" !("->" / "=>") / Letter)

Atom "a formula"
  = "$true"i { fold.operand(F.TRUE, offset()); }
  / "$false"i { fold.operand(F.FALSE, offset()); }
  / name:$Letter+ { fold.operand(atom(name, offset()), offset()); }

After "space"
  = ")" { fold.close(")", offset()); }
  / Space

Infix "an operator"
  = "&" { fold.left(4, F.and); }
  / "|" { fold.left(3, F.or); }
  / ("=>" / "->") { fold.right(2, F.implies); }
  / ("<=>" / "<->") { fold.right(1, F.iff); }

Letter = [a-zA-Z0-9_]
Space = [ \t\n]

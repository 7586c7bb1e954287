// Sibyl's input, after Cialdea Mayer's "Sibyl 2.3 User Guide". Its keywords are case-sensitive, so
// `True` is a proposition and `all` a nominal. Another case is taken for the keyword only where
// Sibyl could not have read the text: before an operand, or in a file that has no plain `begin`.
{
  const { F, source, fold, scope } = options;
  let anyCase = false;

  function place(name, at) {
    if (scope.has(name)) return F.variable(name);
    if (!/^\p{Lu}/u.test(name)) return F.nominal(name);
    source.fail(`${name} is a proposition, not a nominal`, at, "A nominal starts in lower case.");
  }

  function atom(name, at) {
    const word = anyCase ? name.toLowerCase() : name;
    if (word === "true" || word === "false") return word === "true" ? F.TRUE : F.FALSE;
    return scope.has(name) || !/^\p{Lu}/u.test(name) ? place(name, at) : F.prop(name);
  }

  const program = ({ name, converse }) => converse ? F.converse(F.relation(name)) : F.relation(name);

  // <R,n>F says that more than n successors have F, and [R,n]F that at most n lack it.
  function moreThan(role, n, at) {
    source.limit("count", n + 1, at);
    return (body) => F.atLeast(program(role), n + 1, body);
  }

  function allBut(role, n, at) {
    source.limit("count", n, at);
    return (body) => F.atMost(program(role), n, body.kind === "not" ? body.body : F.not(body));
  }
}

File = _ assertions:Assertions* Begin Separators formulas:Formula* "end"i _ ([;.] _)? {
  return { assertions, formulas };
}

Begin = word:"begin"i !Letter { anyCase = word !== "begin"; }

Assertions
  = "transitive"i _ ":" _ transitive:(@Name _ ("," _)?)* "." _ { return { transitive }; }
  / "inclusions"i _ ":" _ inclusions:(@Inclusion _ ("," _)?)* "." _ { return { inclusions }; }

Inclusion = "(" _ sub:Role "," _ sup:Name _ ")" { return { sub, sup }; }

Role
  = "-" _ name:Name _ { return { name, converse: true }; }
  / name:Name _ back:("-" _)? { return { name, converse: back !== null }; }

// A look ahead does not say what it expected, so a formula that lacks `end` tries it once more.
Formula = Operand (Infix Operand)* ((";" / ",") Separators / &"end"i / "end"i) { return fold.finish(); }
Separators = ([;,] / Space)*

Operand = Before* Atom After*

Before "a formula"
  = "(" { fold.open("(", offset()); }
  / Space
  / "-" { fold.prefix(F.not); }
  / "<" _ role:Role n:Grade? ">" {
    if (n === null) fold.prefix(F.diamond, program(role));
    else fold.prefix(moreThan(role, n, offset()));
  }
  / "[" _ role:Role n:Grade? "]" {
    if (n === null) fold.prefix(F.box, program(role));
    else fold.prefix(allBut(role, n, offset()));
  }
  / "binder"i !Letter _ name:Name _ "." { fold.prefix(scope.enter(name, F.down)); }
  / "all"i &Start { fold.prefix(F.everywhere); }
  / "some"i &Start { fold.prefix(F.somewhere); }
  / !Keyword name:Name _ ":" { fold.prefix(F.at, place(name, offset())); }

Grade = "," _ digits:$[0-9]+ _ { return Number(digits); }

Start = !Letter _ ([(\[] / "-" !">" / "<" !"->" / !End Letter)

Atom "a formula" = !(End / Keyword) name:Name { fold.operand(atom(name, offset()), offset()); }

End = "end"i _ ([;.] _)? !.
Keyword = ("begin" / "end" / "binder" / "All" / "Some" / "Transitive" / "Inclusions") !Letter

After "space"
  = ")" { fold.close(")", offset()); }
  / Space

Infix "an operator"
  = "&" { fold.left(4, F.and); }
  / "|" { fold.left(3, F.or); }
  / "->" { fold.left(2, F.implies); }
  / "<->" { fold.left(1, F.iff); }

Name "a name" = !"_" @$Letter+
Letter = [a-zA-Z0-9_] / &[^\0-~] [\p{L}\p{N}]

_ = Space*
Space "space" = [ \t\n] / "#" [^\n]* / "/*" (!"*/" .)* "*/"

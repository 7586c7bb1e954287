// The formats of the HyLo family. InToHyLo and HyLoRes files list formulas between `begin` and
// `end`; HTab's newer ones wrap the same formulas in a signature, a theory and queries. `names`
// knows what each name means, and `reading` whose precedence holds.
{
  const { F, source, fold, Lane, names, reading } = options;
  const lane = new Lane(fold);
  const prefix = (build, arg) => lane.prefix(text(), offset(), () => fold.prefix(build, arg));
  const infix = (step) => lane.infix(text(), offset(), step);
  const atom = (formula) => lane.atom(text(), offset(), formula);
  const constant = (formula) => names.declared ? fold.operand(formula, offset()) : atom(formula);
  const everywhereElse = (body) => F.not(F.elsewhere(F.not(body)));

  function arrow(build, at) {
    if (reading === "htab") return fold.right(build === F.iff ? 2 : 1, build);
    if (reading === "spartacus") return fold.right(build === F.iff ? 1 : 2, build);
    if ((fold.rival(1) ?? build) !== build) {
      names.disagree("which of -> and <-> binds tighter", at, "Add parentheses");
    }
    fold.right(1, build);
  }
}

File
  = &{ return options.signed; } _ @Signed
  / !{ return options.signed; } _ "begin"i @Formulas "end"i _ ([;.] _)?

Formulas = Separators @Formula|.., ";" Separators| Separators
Separators = (";" / Space)*

Formula = Operand (Infix Operand)* (&Stop / Stop) {
  const formula = fold.finish();
  names.endFormula();
  return formula;
}

// A look ahead does not say what it expected, so a formula that lacks this tries it once more.
Stop = ";" / &{ return options.signed; } "}" / !{ return options.signed; } "end"i

Operand = Lane (&{ return lane.hasOperand; } / Before* Atom) After*
Lane = "" { peg$currPos = lane.run(input, offset()); }

Before "a formula"
  = "(" { fold.open("(", offset()); }
  / "<" relation:Relation (">" / BadRelation) { prefix(F.diamond, relation); }
  / "[" relation:Relation ("]" / BadRelation) { prefix(F.box, relation); }
  / Space
  / [~!-] { prefix(F.not); }
  / place:Place _ ":" { fold.prefix(F.at, names.place(place, offset())); }
  / "@" _ place:Place { fold.prefix(F.at, names.place(place, offset())); }
  / !Declared Word

Word
  = "box"i Edge { fold.prefix(F.box, names.relation("", offset())); }
  / "dia"i Edge { fold.prefix(F.diamond, names.relation("", offset())); }
  / "down"i Edge _ at:Here "(" _ variable:Place {
    fold.prefix(names.bind(variable, offset(), false));
    fold.open("(", at);
  }
  / "down"i Edge _ variable:Place _ "." { fold.prefix(names.bind(variable, offset(), true)); }
  / "A" Edge { fold.prefix(F.everywhere); }
  / "E" Edge !"nd"i { fold.prefix(F.somewhere); }
  / "D" Edge { fold.prefix(F.elsewhere); }
  / "B" Edge { fold.prefix(everywhereElse); }

Relation
  = _ back:("-" _)? name:RelationName? _ {
    const relation = names.relation(name ?? "", offset());
    return back ? F.converse(relation) : relation;
  }

BadRelation = "" { source.fail("Expected a relation, such as r1, and its closing bracket", offset()); }

Atom "a formula"
  = name:Proposition { atom(names.atom(name, offset())); }
  / !Declared "true"i Edge { constant(F.TRUE); }
  / !Declared "false"i Edge { constant(F.FALSE); }
  / name:Place { fold.operand(names.atom(name, offset()), offset()); }
  / !"end"i name:Label {
    const fix = "Propositions are p1, p2, … and nominals n1, n2, …; --format names another format.";
    source.fail(`${name} is not a name in InToHyLo or under an automatic signature`, offset(), fix);
  }

After "space"
  = ")" { fold.close(")", offset()); }
  / Space

Infix "an operator"
  = ("&" / "^") { infix(() => fold.left(4, F.and)); }
  / ("|" / [vV] ![0-9] Edge) { infix(() => fold.left(3, F.or)); }
  / ("->" / "-->") { infix((at) => arrow(F.implies, at)); }
  / ("<->" / "<-->") { infix((at) => arrow(F.iff, at)); }

// Unless a signature declares them, names are a letter that tells their kind, and a number.
Proposition = !{ return names.declared; } @$([pPvV] [0-9]+)
Place = &{ return names.declared; } @Label / $([nNxX] [0-9]+)
RelationName = &{ return names.declared; } @Label / $([rR] [0-9]+)
Declared = &{ return names.declared; } @name:Label &{ return names.has(name); }
Edge = !{ return names.declared; } / ![\p{L}\p{N}_]
Label "a name" = $([\p{L}] ([\p{L}\p{N}_] / !("->" / "-->") "-")*)

Signed
  = "signature"i _ "{" _ relations:Signature "}" _ Parameters?
    "theory"i _ "{" theory:Formulas "}" _ queries:Query* { return { relations, theory, queries }; }

Signature
  = "automatic"i _ { return []; }
  / Declaring sections:Section* { return sections.flat(); }

Declaring = "" { names.declared = true; }

Section
  = "propositions"i _ "{" _ (name:Item { names.declare("prop", name, offset()); })* "}" _ { return []; }
  / "nominals"i _ "{" _ (name:Item { names.declare("nominal", name, offset()); })* "}" _ { return []; }
  / "relations"i _ "{" _ @Declaration* "}" _

Item = @Label _ Comma
Comma = ("," _)?

Declaration = name:Label _ properties:((":" _)? "{" _ @Property* "}" _)? Comma {
  names.declare("relation", name, offset());
  return { name, properties: properties ?? [] };
}

Property = @(Plain / OfOne / OfMany) Comma

Plain = kind:(
  "reflexive"i / "symmetric"i / "transitive"i / "universal"i / "difference"i / "functional"i /
  "injective"i
) Edge _ { return { kind: kind.toLowerCase(), of: [], at: offset() }; }

OfOne = kind:("inverseof"i / "tclosureof"i / "trclosureof"i) _ name:Label _ {
  return { kind: kind.toLowerCase(), of: [name], at: offset() };
}

OfMany = kind:("subsetof"i / "equals"i) _ of:("{" _ @Item+ "}" / name:Label { return [name]; }) _ {
  return { kind: kind.toLowerCase(), of, at: offset() };
}

// These tune a prover's search, and say nothing about the problem.
Parameters = "proverparameters"i _ "{" _ ("prover"i [^{}]* "{" [^}]* "}" _)* "}" _

Query
  = "query"i _ "(" _ kind:("satisfiable"i / "valid"i / "retrieve"i) "?"? _ ("," _ OutFile _)? ")" _
    "{" formulas:Formulas "}" _ { return { kind: kind.toLowerCase(), formulas }; }

OutFile "a file name in quotes" = '"' [^"\n]* '"'

Here = "" { return offset(); }
_ = Space*
Space "space"
  = [ \t\n]
  / "%" [^\n]*
  / !{ return options.signed; } "{" [^}]* "}"

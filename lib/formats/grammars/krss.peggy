// KRSS knowledge bases, as Spartacus reads them. Within a concept, what joins two operands is the
// word after the innermost open bracket.
{
  const { F, source, fold } = options;
  const joints = [];
  const axiom = (build, left, right) => ({ formulas: [F.everywhere(build(left, right))] });

  function open(at, joint) {
    fold.open("(", at);
    joints.push(joint);
  }

  function unsupported(word, at) {
    source.fail(`The KRSS construct ${word} is not supported, or has the wrong arguments`, at);
  }
}

File = _ @((&("(" _ "(") "(" _ @Statement+ ")" _)+ / base:Statement+ { return [base]; })

Statement = "(" _ @Form ")" _

Form
  = ("define-concept"i / "defconcept"i / "equal_c"i) Edge left:Concept right:Concept {
    return axiom(F.iff, left, right);
  }
  / ("define-primitive-concept"i / "defprimconcept"i) Edge left:Concept right:(!")" @Concept)? {
    return right ? axiom(F.implies, left, right) : {};
  }
  / ("implies_c"i / "implies"i) Edge left:Concept right:Concept {
    return axiom(F.implies, left, right);
  }
  / ("define-primitive-role"i / "defprimrole"i) Edge Name (&":" Unsupported)? { return {}; }
  / ("define-individual"i / "defindividual"i) Edge Name { return {}; }
  / condition:("transitive"i / "reflexive"i / "serial"i / "symmetric"i) Edge names:Name+ {
    return { conditions: names.map((name) => [name, condition.toLowerCase()]) };
  }
  / "implies_r"i Edge name:Name sup:Name {
    return { inclusions: [{ sub: { name, converse: false }, sup }] };
  }
  / !(Known Edge) Unsupported

Known
  = "define-concept"i / "defconcept"i / "equal_c"i / "define-primitive-concept"i
  / "defprimconcept"i / "implies_c"i / "implies"i

Unsupported "a statement" = word:$(":"? Letter+) { unsupported(word, offset()); }

Concept = Operand (Joint Operand)* (&{ return fold.brackets === 0; } / !.) { return fold.finish(); }

Operand = Before* Atom After*

Joint = &{ return fold.brackets > 0; } &. {
  fold.left(1, joints.at(-1) ?? source.fail(`Expected ")"`, offset()));
}

Before "a concept"
  = "(" _ "not"i Edge { fold.prefix(F.not); open(offset()); }
  / "(" _ "and"i Edge !")" { open(offset(), F.and); }
  / "(" _ "or"i Edge !")" { open(offset(), F.or); }
  / "(" _ "all"i Edge role:Name { fold.prefix(F.box, F.relation(role)); open(offset()); }
  / "(" _ "some"i Edge role:Name { fold.prefix(F.diamond, F.relation(role)); open(offset()); }
  / !Closed "(" _ (&("(" / Name ")") / Unsupported) { open(offset()); }

Atom "a concept" = concept:(Closed / Constant / name:Name { return F.prop(name); }) {
  fold.operand(concept, offset());
}

Closed
  = "(" _ "one-of"i Edge names:Name* ")" _ { return F.disjunction(names.map(F.nominal)); }
  / "(" _ "and"i Edge ")" _ { return F.TRUE; }
  / "(" _ "or"i Edge ")" _ { return F.FALSE; }

Constant
  = ("top"i / "*top*"i) Edge { return F.TRUE; }
  / ("bottom"i / "*bottom*"i) Edge { return F.FALSE; }

After = &{ return fold.brackets > 0; } ")" _ {
  fold.close(")", offset());
  joints.pop();
}

Name "a name" = @$Letter+ _
Letter = [\p{L}\p{N}_*+./-]
Edge = !Letter _

_ = Space*
Space "space" = [ \t\n] / ";" [^\n]*

// TPTP's first-order languages with modalities: QMLTP's qmf, NX0 (tff) and plain fof. Terms nest as
// deep as formulas do, so one row holds both, and `f(a)` is a term until a connective takes it.
{
  const { F, source, fold, scope, relation } = options;
  const [COMMA, BINARY, EQUALITY, APPLICATION] = [1, 2, 101, 102];

  function formula(value) {
    if (Array.isArray(value)) fold.fail("Expected a formula but found a list");
    if (value.kind === "bound") fold.fail(`Expected a formula but found the variable ${value.name}`);
    if (value.kind !== "apply") return value;
    return value.args.length === 0 ? F.prop(value.name) : F.predicate(value.name, value.args);
  }

  function term(value) {
    if (value.kind !== "apply" && value.kind !== "bound") {
      fold.fail("Expected a term but found a formula");
    }
    return value;
  }

  const terms = (value) => Array.isArray(value) ? value : [term(value)];
  const apply = (name, args) => F.apply(name, terms(args));
  const equals = (left, right) => F.equals(term(left), term(right));
  const differs = (left, right) => F.not(equals(left, right));
  const not = (body) => F.not(formula(body));
  const box = (index, body) => F.box(index, formula(body));
  const diamond = (index, body) => F.diamond(index, formula(body));

  function append(list, last) {
    const all = terms(list);
    all.push(term(last));
    return all;
  }

  const CONNECTIVES = new Map([
    ["&", F.and],
    ["|", F.or],
    ["=>", F.implies],
    ["<=>", F.iff],
    ["<=", (left, right) => F.implies(right, left)],
    ["<~>", (left, right) => F.not(F.iff(left, right))],
    ["~|", (left, right) => F.not(F.or(left, right))],
    ["~&", (left, right) => F.not(F.and(left, right))],
  ].map(([sign, build]) => [sign, (left, right) => build(formula(left), formula(right))]));

  function connective(sign, at) {
    const build = CONNECTIVES.get(sign), rival = fold.rival(BINARY);
    if (rival && (rival !== build || sign.length > 1)) {
      source.fail("TPTP gives these connectives no precedence", at, "Add parentheses.");
    }
    fold.left(BINARY, build);
  }

  const unsupported = (what, at) => source.fail(`${what} not supported`, at);
}

File = _ @(@Statement _)*

Statement
  = "tpi"i _ "(" _ Label "," _ "set_logic"i _ "," _ @QmfLogic ")" _ "."
  / "tff"i _ "(" _ Label "," _ @("logic"i _ "," _ @Logic / "type"i _ "," _ @Typing) Closing
  / language:("qmf"i / "tff"i / "fof"i) _ "(" _ Label "," _ role:Role "," Formula Closing {
    const whole = formula(fold.finish());
    return { kind: "formula", language: language.toLowerCase(), role, formula: whole };
  }
  / Unsupported

Unsupported "space" = word:("include"i / "thf"i / "cnf"i) _ "(" {
  unsupported(`TPTP's ${word} is`, offset());
}

// A formula's source and other annotations say nothing about its meaning.
Closing = ("," (Quoted / !(")" _ ".") .)*)? ")" _ "."

Role "a role" = name:$[a-zA-Z_-]+ _ { return { name: name.toLowerCase(), at: offset() }; }
Label "a name" = @(Quoted / $[a-zA-Z0-9_]+) _

Formula = Operand (Infix Operand)*
Operand = Before* Atom After*

Before "a formula"
  = Space
  / "(" { fold.open("(", offset()); }
  / "~" { fold.prefix(not); }
  / sign:[!?] _ "[" _ variables:Variable|1.., "," _| "]" _ ":" {
    const quantify = sign === "!" ? F.forall : F.exists;
    for (const name of variables) {
      fold.prefix(scope.enter(name, (name, body) => quantify(name, formula(body))));
    }
  }
  / "#" build:Modality _ index:("(" _ @Label ")" _)? ":" { fold.prefix(build, relation(index)); }
  / connective:Connective _ "@" { fold.prefix(connective.build, relation(connective.index)); }
  / "[" index:ShortIndex "]" (_ "@")? { fold.prefix(box, relation(index)); }
  / "<" index:ShortIndex ">" (_ "@")? { fold.prefix(diamond, relation(index)); }
  / name:Functor _ "(" {
    fold.prefix(apply, name, APPLICATION);
    fold.open("(", offset());
  }

Connective
  = "{" _ "$" build:Modality _ index:("(" _ "#" @Label ")" _)? "}" { return { build, index }; }
  / "{" _ name:Defined { unsupported(`This use of the connective ${name} is`, offset()); }

Modality
  = ("box"i / "necessary"i / "obligatory"i / "knows"i / "believes"i) { return box; }
  / ("dia"i / "possible"i / "permissible"i / "canKnow"i / "canBelieve"i) { return diamond; }

ShortIndex = "." { return null; } / "#" @Label

Variable = @$([A-Z] [a-zA-Z0-9_]*) _ (":" _ Individuals _)?

Atom "a formula"
  = name:Functor { fold.operand(F.apply(name), offset()); }
  / name:$([A-Z] [a-zA-Z0-9_]*) {
    if (!scope.has(name)) source.fail(`The variable ${name} has no quantifier around it`, offset());
    fold.operand(F.bound(name), offset());
  }
  / name:Defined {
    const constant = { $true: F.TRUE, $false: F.FALSE }[name.toLowerCase()];
    fold.operand(constant ?? unsupported(`${name} is`, offset()), offset());
  }
  / [0-9"] { unsupported("Numbers and distinct objects are", offset()); }

After "space"
  = Space
  / ")" &{ return fold.brackets > 0; } { fold.close(")", offset()); }

Infix "an operator"
  = sign:("&" / "|" / "=>" / "<=>" / "<=" / "<~>" / "~|" / "~&") { connective(sign, offset()); }
  / "," &{ return fold.brackets > 0; } { fold.left(COMMA, append); }
  / "=" { fold.left(EQUALITY, equals); }
  / "!=" { fold.left(EQUALITY, differs); }

// There is one sort of individuals, so a declaration says nothing that the formulas do not.
Typing = ("(" _)* Label ":" ([()*>] !(_ ".") / Space / "$o" !(_ [*>]) / Individuals)+ {
  return { kind: "type" };
}

Individuals
  = "$i" ![a-zA-Z0-9_]
  / name:(Defined / Functor) { unsupported(`The type ${name} is`, offset()); }

QmfLogic
  = "modal"i _ "(" _ "[" _ words:Word|.., "," _| "]" _ "," _
    "[" _ systems:("(" _ @Label "," _ @Word ")" _)|.., "," _| "]" _ ")" _ {
    return { kind: "qmf logic", words, systems, at: offset() };
  }

Logic
  = "(" _ @Specification ")" _
  / Specification

Specification = family:Word "==" _ "[" _ properties:(@Word "==" _ @Value)|.., "," _| "]" _ {
  return { kind: "logic", family, properties, at: offset() };
}

// A value is a list of words, each for everything or for the symbol or modality before its `==`.
Value = "[" _ @Choice|1.., "," _| "]" _ / word:Word { return [{ words: [word] }]; }

Choice
  = key:Key "==" _ words:("[" _ @Word|1.., "," _| "]" _ / word:Word { return [word]; }) {
    return { key, words };
  }
  / word:Word { return { words: [word] }; }

Key
  = connective:Connective _ { return relation(connective.index).name; }
  / "[" index:ShortIndex "]" _ { return relation(index).name; }
  / @(Functor / Defined) _

Word "a name" = name:$("$"* [a-zA-Z0-9_]+) _ { return { name: name.toLowerCase(), at: offset() }; }

Functor = $([a-z] [a-zA-Z0-9_]*) / Quoted
Defined = $("$"+ [a-zA-Z0-9_]+)
Quoted = "'" letters:([^'\\\n] / "\\" @['\\])+ "'" { return letters.join(""); }

_ = Space*
Space "space" = " " / [\t\n] / "%" [^\n]* / "/*" (!"*/" .)* "*/"

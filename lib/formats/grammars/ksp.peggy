// KSP's input: options, then lists of formulas or clauses. Nothing in it is case-sensitive.
{
  const { F, fold, Lane, relation } = options;
  const lane = new Lane(fold);
  const prefix = (build, arg) => lane.prefix(text(), offset(), () => fold.prefix(build, arg));
  const left = (level, build) => lane.infix(text(), offset(), () => fold.left(level, build));
  const onlyIf = (left, right) => F.implies(right, left);
  const SOMETIMES_PREFIX = /^(neg|nec|necessary|l|diamond|pos|possible|m)$/;
  const RESERVED = new Set(["box", "dia", "not", "and", "or", "then", "ifonlyif", "end_of_list"]);
}

File = _ settings:Setting* lists:List* { return { settings, lists }; }

Setting = "set"i _ "(" _ setting:(Axioms / Option) ")" _ "." _ { return setting; }

Axioms = index:(Box _ @(@Index _)? / "[" _ @(@Index _)? "]" _) axioms:("," _ @Word)+ {
  return { relation: relation(index).name, axioms };
}
Option = first:Word ("," _ Word)* { return first; }
Word "a name" = name:$[a-zA-Z0-9_+-]+ _ { return { name: name.toLowerCase(), at: offset() }; }

List
  = ("sos"i / "usable"i) _ "(" _ kind:("formulas"i / "clauses"i) _ ")" _ "." _
    items:Item|.., ("." _)+| ("." _)* "end_of_list"i _ ("." _)* { return { kind: kind.toLowerCase(), items }; }

Item = Operand (Infix Operand)* (&("." / "end_of_list"i) / ".") {
  return { formula: fold.finish(), at: offset() };
}

Operand = Lane (&{ return lane.hasOperand; } / Before* Atom) After*
Lane = "" { peg$currPos = lane.run(input, offset()); }

Before "a formula"
  = "(" { fold.open("(", offset()); }
  / Space
  / [~!-] { prefix(F.not); }
  / "[" _ index:Index? _ "]" { prefix(F.box, relation(index)); }
  / "<" _ index:Index? _ ">" { prefix(F.diamond, relation(index)); }
  / "{" { fold.open(text(), offset()); }
  / ("not"i / "neg"i) Edge &Start { fold.prefix(F.not); }
  / Box index:WordIndex { fold.prefix(F.box, relation(index)); }
  / Diamond index:WordIndex { fold.prefix(F.diamond, relation(index)); }

Box = ("box"i / "necessary"i / "nec"i / "L") Edge
Diamond = ("diamond"i / "dia"i / "possible"i / "pos"i / "M") Edge

// In `box a p` the first name is an index; in `box a & p` it is the operand.
WordIndex = _ !(Box / Diamond / ("not"i / "neg"i) Edge) @Index &Start / &Start { return null; }
Start = _ ([(\[{~!] / "-" !">" / "<" ![-=] / !(InfixWord / "end_of_list"i) [a-zA-Z])
Index = $[0-9]+ / Name

Atom "a formula" = name:Name !{ return RESERVED.has(name); } {
  const atom = name === "true" ? F.TRUE : name === "false" ? F.FALSE : F.prop(name);
  if (SOMETIMES_PREFIX.test(name)) fold.operand(atom, offset());
  else lane.atom(text(), offset(), atom);
}

After "space"
  = ")" { fold.close(")", offset()); }
  / "}" { fold.close(text(), offset()); }
  / Space

Infix "an operator"
  = ("&" / "^" / "and"i Edge) { left(5, F.and); }
  / ("|" / "+" / OrWord) { left(4, F.or); }
  / ("->" / "=>" / ImpliesWord) { left(2, F.implies); }
  / ("<->" / "<=>" / IffWord) { left(1, F.iff); }
  / ("<-" / "<=" / "onlyif"i Edge) { fold.left(3, onlyIf); }

InfixWord = ("and"i / "onlyif"i) Edge / OrWord / ImpliesWord / IffWord
OrWord = ("or"i / "v"i) Edge
ImpliesWord = ("then"i / "implies"i / "imply"i / "imp"i) Edge
IffWord = ("ifonlyif"i / "iff"i) Edge

Name = [a-zA-Z] [a-zA-Z0-9_]* { return text().toLowerCase(); }
Edge = ![a-zA-Z0-9_]

_ = Space*
Space "space" = [ \t\n$] / ("%" / "//") [^\n]* / "/*" (!"*/" .)* "*/"

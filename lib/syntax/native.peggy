// The native notation. A recursive rule would overflow the stack a few thousand brackets deep, so
// the grammar is flat: a text is a row of steps, and the builder, which folds operators by
// precedence, says what kind of step may come next. No rule is undone once its action has run.

{ const b = options.builder; }

// Steps are taken in batches only so that the parser does not keep a value for each.
Text = (Step|1..1000| { return null; })* _ ("." _)? (!. { b.finish(); } / "" { b.stuck(offset()); })

Step "step"
  = &{ return b.expects === "connective"; } Connective
  / &{ return b.expects === "formula"; } _ Operand
  / &{ return b.expects === "statement"; } _ (Separator / Declaration / Entails / Operand)
  / &{ return b.expects === "program"; } _ ProgramStart
  / &{ return b.expects === "programEnd"; } _ ProgramEnd
  / &{ return b.expects === "term"; } _ Term
  / &{ return b.expects === "termEnd"; } _ TermEnd
  / &{ return b.expects === "end"; } _ Separator

// ---- Formulas

// The first alternatives are short cuts for the commonest spellings, which make up large files.
Operand
  = "(" { b.open("(", offset()); }
  / "~" { b.prefix("not", offset()); }
  / name:BareName { b.atom(name); }
  / "<>" &[a-zA-Z(~<[] { b.modality("diamond", null, null, offset()); }
  / "[]" &[a-zA-Z(~<[] { b.modality("box", null, null, offset()); }
  / Not { b.prefix("not", offset()); }
  / Modality
  / At
  / Binder
  / kind:Global { b.prefix(kind, offset()); }
  / value:Truth { b.truth(value); }
  / name:Braced colon:(__ ":")? { if (colon) b.at(name); else b.atom(name); }
  / !(And / Or) name:Name next:(__ @("(" / ":" / Equality))? { b.named(name, next, offset()); }

BareName = word:$([a-zA-Z] [a-zA-Z0-9_]*) &(" "* ([&|)\n;,] / "<"? "->"))
  !{ return b.isReserved(word); } { return b.word(word, offset()); }

Not = [~¬] / "!" !"=" / "-" !("-"? ">") / "not"i End / ("\\neg" / "\\lnot" / "\\sim") Stop

Truth
  = ("true"i End / "⊤" / "\\top" Stop) { return true; }
  / ("false"i End / "⊥" / "\\bot" Stop) { return false; }

Modality
  = Diamond relation:Subscript? count:Count? { b.modality("diamond", relation, count, offset()); }
  / Box relation:Subscript? { b.modality("box", relation, null, offset()); }
  / LeftAngle { b.open("<", offset()); }
  / "[" { b.open("[", offset()); }

Diamond = LeftAngle __ RightAngle / [◇◊⋄] / "\\" ("Diamond" / "diamond" / "lozenge") Stop
Box = "[" __ "]" / [□◻☐] / "\\" ("Box" / "square") Stop
LeftAngle = "<" !("-"+ ">" / "=") / "⟨" / "\\langle" Stop
RightAngle = [>⟩] / "\\rangle" Stop
Subscript = __ "_" @("{" __ @(Braced / Index) __ "}" / Index)
Index = Name / digits:$[0-9]+ { return b.word(digits, offset()); }

Count = __ [_^]? "\\"? "{" __ kind:Bound __ n:$[0-9\uE001]+ __ "\\"? "}" {
  return { kind, digits: b.word(n, text().indexOf(n) + offset()).text };
}
Bound
  = (">=" / "≥" / "\\ge" "q"?) { return "atLeast"; }
  / ("<=" / "≤" / "\\le" "q"?) { return "atMost"; }

At = "@" __ place:("_" __ @("{" __ @(Braced / Name) __ "}" / Name) / Braced / Name) { b.at(place); }

Binder
  = kind:Quantifier _ names:Name|1.., __ ","? __| __ "." { b.bind(kind, names, offset()); }
  / kind:Quantifier _ name:Name (__ ":")? { b.bind(kind, [name], offset(), true); }

Quantifier
  = ("down"i End / "↓" / "{\\downarrow}" / "\\downarrow" Stop) "_"? { return "down"; }
  / ("forall"i End / "∀" / "\\forall" Stop) { return "forall"; }
  / ("exists"i End / "∃" / "\\exists" Stop) { return "exists"; }

// A, E and D are operators only when a formula follows on the same line.
Global = letter:GlobalLetter &(__ !("v" End __ Start) Start)
  !{ return b.isPredicate(letter, offset()); } {
  return letter === "A" ? "everywhere" : letter === "E" ? "somewhere" : "elsewhere";
}

GlobalLetter = @[AED] End / "\\math" ("sf" / "rm" / "bf") "{" @[AED] "}"

Start
  = [(@[] / Not / Diamond / Box / LeftAngle / Quantifier / GlobalLetter / Truth / Braced
  / !(And / Or) Name

Connective
  = ")" { b.close("(", offset()); }
  / " & " { b.infix("and", offset()); }
  / " | " { b.infix("or", offset()); }
  / _ ![(~[] (Infix / ")" { b.close("(", offset()); } / "?" { b.close("?", offset()); } / Entails)
  / (__ [vV] End / _ [vV] End &(__ Start)) { b.infix("or", range().end - 1); }
  / &{ return b.atTopLevel; } (_ Separator / __ LineBreak) { b.endStatement(); }

Infix = ![b-np-zB-NP-Z;,] kind:(
    And { return "and"; }
  / Or { return "or"; }
  / ("-"|1..2| ">" / "="|1..2| ">" / [→⊃] / "\\" ImpliesCommand Stop) { return "implies"; }
  / ("<" ("-"|1..2| / "="|1..2|) ">" / [↔≡] / "\\" IffCommand Stop) { return "iff"; }
  ) { b.infix(kind, offset()); }

And = "&" "&"? / "/\\" / "∧" / "and"i End / ("\\land" / "\\wedge") Stop
Or = !Turnstile "|" "|"? / "\\/" / "∨" / "or"i End / ("\\lor" / "\\vee") Stop
ImpliesCommand = "to" / "long"i? "rightarrow"i / "implies" / "supset"
IffCommand = "long"i? "leftrightarrow"i / "iff" / "equiv"

// ---- Programs

ProgramStart
  = &TestAhead &{ b.open("?", offset()); return true; } Operand
  / "(" { b.open("program(", offset()); }
  / name:Index { b.relation(name); }

TestAhead = (Not __)* (Truth / Braced / Name)? __ ("?" / &{ return b.opensTest(range().end); } "(")

ProgramEnd
  = ([+∪] / "\\cup" Stop) { b.infix("choice", offset()); }
  / ";" { b.infix("sequence", offset()); }
  / "{}"? ("*" / "^" ("*" / "{*}" / "\\ast" Stop / "{\\ast}")) { b.postfix("star"); }
  / "{}"? Converse { b.postfix("converse"); }
  / ")" { b.close("program(", offset()); }
  / "]" { b.close("[", offset()); }
  / RightAngle count:Count? { b.close("<", offset(), count); }

Converse = "^-" "1"? / "^{-" "1"? "}" / "⁻" "¹"?

// ---- Terms

Term = name:Name open:(__ @"(")? { b.term(name, open !== null); }

TermEnd
  = "," { b.nextArgument(); }
  / ")" sign:(&{ return b.inPredicate; } __ @Equality)? { b.endArguments(sign, offset()); }

Equality
  = "=" ![=>] { return "="; }
  / ("!=" / "≠" / "\\ne" "q"? Stop) { return "!="; }

// ---- Statements

Separator = [;,]
Entails = Turnstile { b.entails(offset()); }
Turnstile = "|-" / "|=" / [⊢⊨] / "\\" ("vdash" / "vDash" / "models") Stop

Declaration = ![(~<[@] !BareName Statement

Statement
  = "let"i End __ name:Name __ (":=" / "=" ![=>]) { b.define(name); }
  / ("nominal"i "s"i?) End __ names:Names NoLonePremiss { b.statements.kinds("nominal", names); }
  / "props"i End __ names:Names { b.statements.kinds("prop", names); }
  / condition:Condition End __ names:(Relations / &StatementEnd) {
      b.statements.conditions([condition.toLowerCase()], names);
    }
  / "logic"i End __ name:Name names:(__ "for"i End __ @Relations)? &StatementEnd {
      b.statements.logic(name, names);
    }
  / keyword:("domains"i / "designation"i / "terms"i) End __ value:Name &StatementEnd {
      b.statements.choose(keyword.toLowerCase(), value);
    }
  / keyword:("rigid"i / "nonrigid"i) End __ names:Names {
      b.statements.designate(keyword.toLowerCase(), names);
    }
  / sub:Name back:Converse? __ ("<=" ![=>] / "⊆" / "⊑" / "\\subseteq" Stop) __ sup:Name
    flip:Converse? &StatementEnd { b.statements.include(sub, !back !== !flip, sup); }

Condition = "reflexive"i / "serial"i / "transitive"i / "symmetric"i / "euclidean"i

// After a comma, a name is part of the list only if nothing more follows it.
Names = first:Listed rest:((__ "," _ / __) @Listed &(ListEnd / __ !Global Listed))* &StatementEnd {
  return [first, ...rest];
}
// In `nominals a, b |- F`, b may end the list or be a premiss.
LonePremiss = __ "," _ @Listed __ Turnstile
NoLonePremiss = !(name:LonePremiss &{ b.statements.undecided(name); })
Relations = @Names !(name:LonePremiss &{ b.statements.premiss(name); return false; })
Listed = @name:Name !{ return b.isKeyword(name); }
ListEnd = __ (Separator / LineBreak / !.)
StatementEnd = ListEnd / __ Turnstile

// ---- Names. U+E000 stands for a spliced tree and U+E001 for a spliced piece of a name.

Name
  = base:Stem index:Suffix? primes:$"'"* { return b.word(base + (index ?? "") + primes, offset()); }
  / "\uE000" { return b.source.spliced(offset()); }
  / '"' text:$([^"\\\n] / "\\" [^\n])* '"' { return b.source.quoted(text, false, offset()); }
  / '\\text{"' text:$[^"\n]* '"}' { return b.source.quoted(text, true, offset()); }

Stem
  = $([a-zA-Z\uE001] / Letter / "__") tail:$(!"_{" NameChar)* { return text(); }
  / "\\" ("mathit" / "mathrm" / "textit" / "text") "{" text:$(![\n"{}] .)+ "}" {
      return b.source.quoted(text, true, offset()).text;
    }
  / "{" @Greek "}"
  / Greek

Greek = "\\" command:$[a-zA-Z]+ &{ return b.greek(command); } { return b.greek(command); }
Suffix = "{}_{" @$[0-9]+ "}" / "_{" index:$NameChar+ "}" { return "_" + index; } / $("_" NameChar+)
Braced = !("{" Greek) "\\"? "{" __ name:Name __ "\\"? "}" { return { ...name, braced: true }; }

Letter = ![\0-\x7f] [\p{L}]u
NameChar = [a-zA-Z0-9_'\uE001] / ![\0-\x7f] [\p{L}\p{M}\p{Nd}]u
End = !NameChar
Stop = ![a-zA-Z]

// ---- Space. LaTeX's dollars, spacing and sizing commands count as space.

_ = ([ \t\n\f\v]+ / &[#/$\\] (Comment / Markup / LineBreak))*
__ = ([ \t\f\v]+ / &[/$\\] (Markup / "/*" (!"*/" [^\n])* "*/"))*
LineBreak = "\n" / Comment / "\\\\"
Comment = ("#" / "//") [^\n]* / "/*" (!"*/" .)* "*/"
Markup = "$" / "\\" ([,;:! ()[\]] / ("left" / "right" / "qquad" / "quad" / "big"i "g"? [lr]?) Stop)

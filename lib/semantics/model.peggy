// The notation for models. It gives a list of statements, which notation.ts turns into a model.

{ const source = options.source; }

Model = Gap @(@Statement _ (Separator Gap / !.))*

Statement
  = kind:("worlds"i / "individuals"i / "props"i / "nominals"i / "relations"i / "root"i) End _
    names:Names &StatementEnd { return { kind: kind.toLowerCase(), names }; }
  / kind:("reflexive"i / "serial"i / "transitive"i / "symmetric"i / "euclidean"i) End _
    names:Names? &StatementEnd { return { kind: "condition", condition: kind.toLowerCase(), names }; }
  / "logic"i End _ name:Name &StatementEnd { return { kind: "logic", name }; }
  / sub:Name converse:("^-" / "⁻")? _ ("<=" / "⊆") _ sup:Name {
      return { kind: "inclusion", sub, converse: converse !== null, sup };
    }
  / worlds:Worlds _ ":" _ facts:Fact|.., _ ","? _| (_ ",")? { return { kind: "facts", worlds, facts }; }
  / worlds:Worlds _ "has"i End _ names:Names { return { kind: "domain", worlds, names }; }
  / from:Names hops:(_ arrow:Arrow _ to:Names { return { ...arrow, to }; })* {
      return { kind: "edges", from, hops };
    }

Worlds = "*" { return null; } / Names

Arrow "an arrow (->, -s->, <->)"
  = back:"<"? "-" relation:(@Name "-" / "-" { return null; })? ">" {
      return { relation, both: back !== null };
    }
  / arrow:[→↔] { return { relation: null, both: arrow === "↔" }; }

Fact
  = "{" _ name:Name _ "}" { return { name, nominal: true }; }
  / name:Name args:("(" _ @Names _ ")")? value:(_ "=" _ @Name)? { return { name, args, value }; }

Names = Name|1.., _ "," _|

Name "a name"
  = word:$NameChar+ { return source.word(word, offset()); }
  / '"' word:$([^"\\\n] / "\\" [^\n])* '"' { return source.quoted(word, false, offset()); }

NameChar = [a-zA-Z0-9_'\uE001] / ![\0-\x7f] [\p{L}\p{M}\p{Nd}]u
End = !NameChar
Separator "the end of the statement" = [;\n]
StatementEnd = _ (Separator / !.)
Gap "space" = _ (Separator _)*
_ "space" = ([ \t] / ("#" / "//") [^\n]* / "/*" (!"*/" .)* "*/")*

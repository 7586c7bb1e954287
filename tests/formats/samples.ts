// A file in each format that uses most of its grammar. Detection and the parser fuzzer start here.
export const SAMPLES = {
  native: `nominals mary # a comment
transitive r; r^- <= s; logic K
@mary <r>{>=2} p & down x. [(a ; b)* + (p & q)?]<s^->x
forall y. (P(y, f(c)) -> y != c), A E D "a-b" |- \\Box p → ◇{j}`,

  lwb: `benchmark formulas kt_demo_p.txt
begin
1: (box(p0 -> p1)) -> ((box p0) -> dia p1)
2: ~(p0 & true) v false <-> dia(~p10)
end
`,

  intohylo: `{ a comment }
begin
~(p1 & [r1]v2) | <r2>(n1 --> A E p3);
@n1 (D p1 v B !p1) <-> n2:(true ^ -false)
end
`,

  hylores: `% a comment
begin
down (x1 [](x1:<-R3>N1 -> P1 <--> p1));
box dia [-]N1:p2
end
`,

  htab: `signature {
  propositions { tall, well-off }
  nominals { ann, bob, me }
  relations { parent, child : { inverseof parent }, kin : { equals {parent, child} },
              elder : { tclosureof parent }, boss : { functional, subsetof {kin, all} },
              all : { universal }, other : { difference }, near : { reflexive, symmetric } }
}
proverparameters { prover (htab) { timeout = 5 } }
theory { ann:<parent>bob; [all](tall -> <other>well-off); down me . <near>me } % a comment
query (valid?, "out") { bob:<child>ann }
query (retrieve) { <elder>bob }
query (satisfiable?) { A [kin]<boss>!tall }
`,

  ksp: `set(local). set(box 2,ref,trans). % a comment
usable(formulas).
box a p & dia 2 (q or not r1) => [] <2> true. /* another */
p <- q ifonlyif -false.
end_of_list.
sos(clauses).
start => p | ~q.
end_of_list.
`,

  cegarbox: `~[]p_1 & <2>($true | [-1]<>q) => (r <=> $false)\n`,

  spartacus: `{reflexive: r, s} {transitive: *}
<r>(p & =x) | @x [s]~q -> y:(A 1 <-> E D (~D) 0)
`,

  krss: `;;; a comment
(define-primitive-role child)
(transitive child) (implies_r child kin)
(defconcept Parent (and Person (some child *top*)))
(define-primitive-concept Person (or (one-of ann bob) (not (all kin bottom))))
`,

  sibyl: `Transitive: kin.
Inclusions: (child-,father) (father,kin).
begin
# a comment
tony:(<father> bill & [child-,1] Tall), /* another */
All binder x. Some <-child,2> (x | -true) -> Rich <-> false
end
`,

  qmf: `% a comment
tpi(1,set_logic,modal([cumulative,rigid,local],[(a,s4),(b,d)])).
qmf(one,axiom,(#box(a) : (! [X,Y] : (p(X,f(Y)) => X = Y)))).
qmf(two,conjecture,(? [X] : #dia(b) : ~ q(X)) | $false).
`,

  nx0: `tff(spec,logic,$modal == [$domains == $varying, $designation == [$rigid, c == $flexible],
  $terms == $global, $modalities == [$modal_system_T, {$box(#a)} == [$modal_axiom_4]]]).
tff(p_decl,type,p: ($i * $i) > $o).
tff(one,axiom-local,{$box} @ (! [X: $i] : (p(X,c) <~> 'q r'))).
tff(two,conjecture,{$dia(#a)} @ ([.] $true), file('x', y)).
`,

  fof: `fof(one, axiom, ! [X] : (p(X) <= X != c)).\nfof(two, conjecture, p(d) ~| q).\n`,

  pdl: `~p0 & [a0*](<a0>True | p1)\n\n<a0*>False & p0 | [a1]p1\n`,

  mlsolver: `<a^*>p & [(a ; b + (!q)?)^*]ff ==> ~tt <==> q\n`,
};

# Coq builds the development, accepts real certificates with no assumption, and refuses tampered ones.
# The examples in schema/accept, and near misses of Coq's own checker, are in CoqCheckerTest.
cp -r src/main/coq "$work/coq"
for file in $(grep '\.v$' src/main/coq/_CoqProject); do
  expect 0 coqc -Q "$work/coq" Dyadcert "$work/coq/$file"
done

proofs=$work/proofs
mkdir "$proofs"
# certify NAME ARGUMENTS: proves a claim, and keeps its certificate.
certify() { expect 0 dyadcert prove "${@:2}" -o "$proofs/$1.json"; }
certify scaled "$shared"/cases/words/scaled-n4-k30.{a,b}.word
certify clean "$shared"/cases/relaxed/clean-ancillas-q15.{a,b}.qasm --ancillas 9-14
certify adder "$shared"/corpus/{feynman/adder_8.qc,quartz/adder_8.qasm}
certify wide "$shared"/cases/wide/split-mcx-q42.{a,b}.qasm
certify permuted "$shared"/cases/relaxed/permuted-q20.{a,b}.qasm --up-to-permutation
for name in seven-t three-hadamards omega nest-q4 respelled-q3 clifford-q8; do
  certify "$name" "$shared/cases/phases/$name".{a,b}.qasm --up-to-phase
done
certify measured "$shared"/cases/measured/unseen-tail-q12.{a,b}.qasm --measured 0-3
certify zero "$shared"/cases/measured/zero-state-agrees.{a,b}.qasm --measured 0 --ancillas 0
certify scratch "$shared"/cases/arithmetic/cuccaro-takahashi-n8.{a,b}.qasm --ancillas 6
expect 0 dyadcert export certificates/*/*.json "$proofs"/*.json --coq "$work/All.v" --run
cat "$work/output"

certify published "$shared"/corpus/optimized/feynman/{before,after}/adder_8.qc
expect 0 dyadcert export "$proofs/published.json" --coq "$work/Published.v" --run --timeout 120
echo "Coq accepts a published optimization within 2 minutes"

mkdir "$work/temporary"
JAVA_OPTS=-Djava.io.tmpdir=$work/temporary \
  expect 3 dyadcert export "$proofs/published.json" --coq "$work/Late.v" --run --timeout 4
[ -z "$(ls -A "$work/temporary")" ] && [ ! -e "$work/Late.v" ] || fail "a run that timed out leaves files"

# Applies a sed script to an exported file, which Coq must then refuse for being untrue.
refuses() {
  expect 0 dyadcert export "$1" --coq "$work/Honest.v"
  sed "$2" "$work/Honest.v" >"$work/Tampered.v"
  ! cmp -s "$work/Honest.v" "$work/Tampered.v" || fail "the script $2 changes nothing"
  expect 1 coqc "$work/Tampered.v"
  grep -q 'true = true' "$work/output" || fail "Coq refuses for another reason: $(cat "$work/output")"
}
refuses "$proofs/clean.json" 's/(\* ancillas \*) \[9;/(* ancillas *) [/'
refuses certificates/derived/8a.json '/^Definition claim_right/,$s/Neg 4/Neg 2/'
refuses "$proofs/omega.json" 's/\(for pi k \/ 2^n \*)\) [0-9]* 2/\1 3 2/'
refuses schema/accept/measured-garbage.json 's/(\* measured \*) \[0/&;1/'
echo "Coq refuses the tampered files"

# Coq builds the development, accepts real certificates with no assumption, and refuses tampered ones.
cp -r src/main/coq "$work/coq"
for file in $(grep '\.v$' src/main/coq/_CoqProject); do
  expect 0 coqc -Q "$work/coq" Dyadcert "$work/coq/$file"
done

expect 0 dyadcert prove "$shared"/cases/words/scaled-n4-k30.{a,b}.word -o "$work/scaled.json"
expect 0 dyadcert prove "$shared"/cases/relaxed/clean-ancillas-q15.{a,b}.qasm --ancillas 9-14 -o "$work/clean.json"
expect 0 dyadcert prove "$shared"/corpus/{feynman/adder_8.qc,quartz/adder_8.qasm} -o "$work/adder.json"
expect 0 dyadcert prove "$shared"/cases/wide/split-mcx-q42.{a,b}.qasm -o "$work/wide.json"
expect 0 dyadcert prove "$shared"/cases/relaxed/permuted-q20.{a,b}.qasm --up-to-permutation -o "$work/permuted.json"
# Coq's range of states is a list, so the example on 16 wires would take it minutes.
mapfile -t examples < <(find schema/accept -name '*.json' ! -name '*-16-wires.json' ! -name 'largest-n.json')
expect 0 dyadcert export certificates/*/*.json "${examples[@]}" "$work"/{scaled,clean,adder,wide,permuted}.json --coq "$work/All.v" --run
cat "$work/output"

# Applies a sed script to an exported file, which Coq must then refuse for being untrue.
refuses() {
  expect 0 dyadcert export "$1" --coq "$work/Honest.v"
  sed "$2" "$work/Honest.v" >"$work/Tampered.v"
  ! cmp -s "$work/Honest.v" "$work/Tampered.v" || fail "the script $2 changes nothing"
  expect 1 coqc "$work/Tampered.v"
  grep -q 'true = true' "$work/output" || fail "Coq refuses for another reason: $(cat "$work/output")"
}
refuses "$work/clean.json" 's/(\* ancillas \*) \[9;/(* ancillas *) [/'
refuses certificates/derived/8a.json '/^Definition claim_right/,$s/Neg 4/Neg 2/'
echo "Coq refuses both tampered files"

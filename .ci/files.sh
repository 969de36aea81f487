# Files as exporters and people write them, and inputs that are slow on purpose.
files=$root/../shared/cases/files
[ -d "$files" ] || fail "$files is missing"
said() { grep -q -- "$1" "$work/output" || fail "\"$1\" is not in: $(head -c 1000 "$work/output")"; }

# Each row gets its verdict, and its certificate or refutation is tied to its files.
rows=0
while IFS='|' read -r left right verdict options _; do
  read -ra flags <<<"$options"
  rm -f "$work/c.json" "$work/r.json"
  case $verdict in
    equal) status=0 evidence=("$work/c.json") ;;
    different) status=1 evidence=(--refutation "$work/r.json") ;;
    refused) status=2 evidence=() ;;
    *) fail "expected.tsv: unknown verdict $verdict" ;;
  esac
  expect $status dyadcert prove "$files/$left" "$files/$right" "${flags[@]}" -o "$work/c.json" --refutation "$work/r.json"
  if [ "$verdict" = refused ]; then
    said "^error: "
  else
    expect 0 dyadcert check "${evidence[@]}" --left "$files/$left" --right "$files/$right" "${flags[@]}"
  fi
  rows=$((rows + 1))
done < <(tail -n +2 "$files/expected.tsv" | tr '\t' '|') # read would merge the tabs around an empty cell.
echo "$rows rows of expected.tsv come out as it says"

expect 0 dyadcert prove "$files"/layout-wrong-equal.{a,b}.qasm
said --as-marked
expect 0 dyadcert prove "$files"/outputs_{straight,crossed}.real
said --as-marked
expect 1 dyadcert prove "$files"/dcx-wrong.{a,b}.qasm
said 'dcx-wrong\..\.qasm:[0-9]'
expect 2 dyadcert optimize "$files/const1_cnot.tfc" -o "$work/out.tfc" --ancillas 1
expect 1 dyadcert audit "$files/ditto.tsv"
said "2 of 3 claims"

for circuit in convert_clash convert_keyword; do
  expect 0 dyadcert convert "$files/$circuit.qasm" -o "$work/out.qasm"
  expect 0 dyadcert prove "$files/$circuit.qasm" "$work/out.qasm"
done

while read -r matrix word; do
  expect 0 dyadcert synth "$files/$matrix.txt" -o "$work/found.word"
  { grep '^n = ' "$work/found.word" && echo "$word"; } >"$work/wanted.word"
  expect 0 dyadcert prove "$work/found.word" "$work/wanted.word"
done <<'MATRICES'
factor_dropped X[1,2] (-1)[1] (-1)[2]
factor_half K[1,2,3,4]
half_root2 IH
root2_over_2 IH
MATRICES
echo "the notes, tables and matrices are read as they are meant"

# With a limit of 2 s, a command is done or undecided within 5 s.
in_time() {
  local status=0
  timeout 5 "$root/dyadcert" "$@" --timeout 2 >"$work/output" 2>&1 </dev/null || status=$?
  [ $status = 0 ] || [ $status = 3 ] || fail "exit $status (124 is past 5 s): $* $(tail -n 5 "$work/output" | cut -c1-300)"
}
in_time eval "$files/slow_read.qasm"
in_time check "$files/slow_replay.json.gz"
in_time optimize "$files/slow_optimize.qasm" -o "$work/out.qasm"
echo "the time limit covers reading, replay and optimizing"

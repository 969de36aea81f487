# The shared claims, each within 60 s and a 2 GB heap.
shared=$root/../shared
[ -d "$shared" ] || fail "$shared is missing"
export JAVA_OPTS=-Xmx2g

# Audits a claims file, and then ties each certificate or refutation to its files under its options.
# Any further arguments are flags for every claim.
settle() {
  local claims=$1 folder number=0 left right verdict options kept
  folder=$(dirname "$claims")
  rm -rf "$work/kept"
  expect 0 dyadcert audit "$claims" --timeout 60 --out "$work/kept" "${@:2}"
  echo "${claims#"$shared"/}: $(tail -n 1 "$work/output")"
  while IFS='|' read -r left right verdict options _; do
    number=$((number + 1))
    kept=("$work/kept/$(printf %03d $number)"-*)
    [ "$verdict" = equal ] || kept=(--refutation "${kept[@]}")
    # shellcheck disable=SC2086 # The options are several words.
    expect 0 dyadcert check "${kept[@]}" --left "$folder/$left" --right "$folder/$right" $options "${@:2}"
  done < <(tail -n +2 "$claims" | tr '\t' '|') # read would merge the tabs around an empty cell.
}
for claims in corpus corpus/{equations,optimized} cases/{words,narrow,wide,relaxed,exported,phases,arithmetic,measured}; do
  settle "$shared/$claims/claims.tsv"
done
settle "$shared/corpus/garbage.tsv" --as-marked
expect 0 dyadcert prove "$shared"/cases/stretch/resynthesised-q9.{a,b}.qasm --timeout 120

tof_3=$shared/corpus/feynman/tof_3
expect 0 dyadcert prove "$tof_3.qc" "$tof_3.qasm" -o "$work/c.json"
expect 1 dyadcert check "$work/c.json" --left "$tof_3.qc" --right "$shared/corpus/feynman/barenco_tof_3.qasm"

letters() { sed 's/#.*//' "$1" | tr -s '[:space:]' '\n' | grep -v '^$'; }
for word in "$shared"/cases/words/{normal,scaled}-*.a.word; do
  expect 0 dyadcert normalize "$word" -o "$work/normal.word"
  cmp <(letters "$work/normal.word") <(letters "${word%.a.word}.b.word") || fail "the normal form of $word"
done
echo "normal forms match, letter for letter"

while IFS=$'\t' read -r file _ _ _ _ qubits _; do
  expect 0 dyadcert convert "$shared/corpus/$file" -o "$work/read.qc"
  [ "$(awk '$1 == ".v" { print NF - 1 }' "$work/read.qc")" = "$qubits" ] || fail "the width of $file"
done < <(tail -n +2 "$shared/corpus/manifest.tsv")
echo "the corpus is read with the widths in its manifest"

cases=$(tail -n +2 "$shared/main-lemma-cases.tsv" | cut -f1 | sed 's/$/.json/' | sort)
[ "$cases" = "$(find certificates/main-lemma -type f -printf '%f\n' | sort)" ] || fail "the catalog's cases"

for rewritten in "$shared"/cases/*/{rewritten,relators}-*.b.qasm; do
  expect 0 dyadcert optimize "${rewritten%.b.qasm}.a.qasm" -o "$work/a.qasm" --timeout 0.001
  cp "$work/output" "$work/original"
  expect 0 dyadcert optimize "$rewritten" -o "$work/b.qasm" --timeout 55
  awk '$1 ~ /^(Gates|Toffolis)$/ { if (NR == FNR) limit[$1] = 1.1 * $2; else if ($3 <= limit[$1]) met++ }
       END { exit met != 2 }' "$work/original" "$work/output" || fail "optimizing $rewritten"
  expect 0 dyadcert check "$work/b.qasm.cert.json" --left "$rewritten" --right "$work/b.qasm"
done
echo "the optimizer meets its bounds"

t_count() { grep -c '^T\*\? ' "$1"; } # It fails if it counts none.
for published in "$shared"/corpus/optimized/pyzx/*_pyzx.qc; do
  original=${published%_pyzx.qc}_before
  [ -f "$original" ] || original=${published%_pyzx.qc}.qc
  expect 0 dyadcert optimize "$original" -o "$work/small.qc" --gates clifford+t
  ours=$(t_count "$work/small.qc")
  [ "$ours" -le "$(t_count "$published")" ] || fail "the T-count of $original"
  expect 0 dyadcert check "$work/small.qc.cert.json" --left "$original" --right "$work/small.qc"
done
echo "no T-count is above PyZX's"
unset JAVA_OPTS

# The standalone jar holds only the checker, and agrees with "check" on every certificate of the tests.
strangers=$(jar tf target/dyadcert-check.jar | grep '\.class$' | grep -vcE '^(org/dyadcert/check|com/fasterxml/jackson/core)/' || true)
[ "$strangers" = 0 ] || fail "the standalone jar has $strangers other classes"

verdicts() {
  find target/test-certificates schema/accept schema/reject certificates/*/ -name '*.json' | sort |
    { xargs "$@" 2>&1 || true; } | grep -aE '^[^ ]+\.json: (valid|rejected): ' | sort
}
verdicts java -jar target/dyadcert-check.jar >"$work/standalone"
verdicts "$root/dyadcert" check >"$work/check"
diff "$work/standalone" "$work/check" || fail "the standalone jar disagrees with check"
count=$(find target/test-certificates schema/accept schema/reject certificates/*/ -name '*.json' | wc -l)
[ "$(wc -l <"$work/check")" = "$count" ] || fail "some of the $count certificates got no verdict"
echo "both agree on $count certificates"

# It also takes real proofs of version 2, and states a measured claim as one.
cases=$root/../shared/cases
expect 0 dyadcert prove "$cases"/phases/omega.{a,b}.qasm --up-to-phase -o "$work/omega.json"
expect 0 dyadcert prove "$cases"/measured/unseen-tail-q12.{a,b}.qasm --measured 0-3 -o "$work/measured.json"
expect 0 dyadcert prove "$cases"/arithmetic/cuccaro-takahashi-n8.{a,b}.qasm --ancillas 6 -o "$work/scratch.json.gz"
expect 0 java -jar target/dyadcert-check.jar "$work"/{omega.json,measured.json,scratch.json.gz}
grep -q 'omega.json: valid: .*global phase' "$work/output" || fail "the standalone jar hides a phase"
grep -q 'measured.json: valid: .*probabilities' "$work/output" || fail "the standalone jar hides a measurement"

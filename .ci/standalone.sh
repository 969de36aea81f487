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

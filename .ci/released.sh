# What was written against the first release still works: its API, a compiled client, and its checker.
release=a87170d
old=$work/released
mkdir -p "$old/comparison" "$old/client"
git cat-file -e "$release^{commit}" || fail "the history lacks the release $release; fetch all of it"
git archive "$release" | tar -x -C "$old"
expect 0 mvn -B -f "$old" -Dquick package

cp .ci/japicmp-pom.xml "$old/comparison/pom.xml"
expect 0 mvn -B -f "$old/comparison" -Dreleased="$old/target/dyadcert-cli.jar" -Dcurrent="$root/target/dyadcert-cli.jar"
grep -q 'MODIFIED.*org.dyadcert.Options' "$old"/comparison/target/japicmp/*.diff || fail "japicmp compared nothing"
echo "japicmp finds both exported packages compatible with $release"

expect 0 javac -cp "$old/target/dyadcert-cli.jar" -d "$old/client" src/test/resources/released/Client.java
expect 0 java -cp "target/dyadcert-cli.jar:$old/client" Client src/test/resources/released "$old/client"
echo "a client that was compiled against $release runs"

# Reviewers keep their own checkers, so ours must not have changed its mind on version 1.
mapfile -t first < <(find target/test-certificates schema/accept schema/reject -name '*.json' -print0 |
  xargs -0 grep -aL 'dyadcert-circuit/2' | sort)
accepted() {
  printf '%s\n' "${first[@]}" | { xargs java -jar "$1" 2>/dev/null || true; } | grep -aE '^[^ ]+\.json: valid: '
}
accepted "$old/target/dyadcert-check.jar" >"$old/then"
accepted target/dyadcert-check.jar >"$old/now"
diff "$old/then" "$old/now" || fail "the checker of $release disagrees on version 1"
echo "the checker of $release agrees on ${#first[@]} certificates"

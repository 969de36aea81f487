# The main job runs outside the checkout: from the archive, from a clone, and as a library.
outside=$work/outside
mkdir -p "$outside/consumer/src/main/java"
cp docs/examples/{toffoli.*,ladder.qasm,mcx.qasm} "$outside"
main_job() (
  cd "$outside"
  rm -f proof.json
  expect 0 "$1" prove toffoli.qasm toffoli.qc -o proof.json
  expect 0 "$1" check proof.json --left toffoli.qasm --right toffoli.qc
  expect 0 "$1" export proof.json --coq Proof.v
  expect 0 "$1" optimize ladder.qasm -o small.qasm --gates clifford+t
  grep -q '^t ' small.qasm || fail "$1 wrote no Clifford+T circuit"
  expect 0 "$1" check small.qasm.cert.json --left ladder.qasm --right small.qasm
  expect 0 "$1" prove small.qasm mcx.qasm --ancillas 4 -o back.json
  expect 0 "$1" compose small.qasm.cert.json back.json -o whole.json
  expect 0 "$1" explain whole.json --html whole.html
)

tar -xzf target/dyadcert-*-dist.tar.gz -C "$outside"
# The first run is stopped while it prepares the class-data archive.
for signal in INT TERM; do
  timeout -s $signal 0.5 "$outside"/dyadcert-*/bin/dyadcert --version >/dev/null || true
  [ -z "$(find "$outside"/dyadcert-*/lib -name '*.jsa.*')" ] || fail "SIG$signal leaves a temporary file"
done
main_job "$outside"/dyadcert-*/bin/dyadcert
expect 0 bash -n "$outside"/dyadcert-*/completion/dyadcert.bash
cp -r docs/examples "$outside/manual"
while read -r example; do
  PATH=$(echo "$outside"/dyadcert-*/bin):$PATH expect "$([[ $example == *"# exits 1" ]] && echo 1 || echo 0)" \
    env -C "$outside/manual" bash -c "$example"
done < <(awk '/^```/ { inside = /sh/; next } inside' docs/commands.md)
echo "the archive works, with every example of docs/commands.md"

git clone -q "file://$root" "$outside/clone"
main_job "$outside/clone/dyadcert"
echo "a clone works"

expect 0 mvn -B install -DskipTests
awk -v folder="$outside/consumer/src/main/java" '
  /^```java/ { inside = 1; text = ""; next }
  /^```/ && inside { printf "%s", text >(folder "/" class ".java"); inside = 0 }
  /^public class/ { class = $3 }
  inside { text = text $0 "\n" }' docs/library.md
cp .ci/consumer-pom.xml "$outside/consumer/pom.xml"
expect 0 mvn -B -f "$outside/consumer" compile exec:java -Dexec.mainClass=Example -Dexec.args="$outside/run.json"
expect 0 java -jar target/dyadcert-check.jar "$outside/run.json"
expect 0 mvn -B -f "$outside/consumer" exec:java -Dexec.mainClass=LowerTCount -Dexec.args="$outside/ladder.qasm $outside/lowered.qasm"
expect 0 dyadcert check "$outside/lowered.qasm.cert.json" --left "$outside/ladder.qasm" --right "$outside/lowered.qasm" --up-to-phase
echo "a separate Maven project works"

# The main job runs outside the checkout: from the archive, from a clone, and as a library.
outside=$work/outside
mkdir -p "$outside/consumer/src/main/java"
cp docs/examples/toffoli.* "$outside"
main_job() (
  cd "$outside"
  rm -f proof.json
  expect 0 "$1" prove toffoli.qasm toffoli.qc -o proof.json
  expect 0 "$1" check proof.json --left toffoli.qasm --right toffoli.qc
  expect 0 "$1" export proof.json --coq Proof.v
)

tar -xzf target/dyadcert-*-dist.tar.gz -C "$outside"
main_job "$outside"/dyadcert-*/bin/dyadcert
expect 0 bash -n "$outside"/dyadcert-*/completion/dyadcert.bash
echo "the archive works"

git clone -q "file://$root" "$outside/clone"
main_job "$outside/clone/dyadcert"
echo "a clone works"

expect 0 mvn -B install -DskipTests
awk '/^```/ { inside = /java/; next } inside' docs/library.md >"$outside/consumer/src/main/java/Example.java"
cp .ci/consumer-pom.xml "$outside/consumer/pom.xml"
expect 0 mvn -B -f "$outside/consumer" compile exec:java -Dexec.mainClass=Example -Dexec.args="$outside/run.json"
expect 0 java -jar target/dyadcert-check.jar "$outside/run.json"
echo "a separate Maven project works"

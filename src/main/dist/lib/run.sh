# The end of both Unix launchers: runs "$jar" on the arguments. "$examples" is a folder of samples.
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
if ! command -v "$java" >/dev/null; then
  echo "dyadcert: cannot find $java; install a JDK 17 or later, or set JAVA_HOME" >&2
  exit 4
fi

# In the C locale Java 17 cannot open a file whose name is not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac

# Class-data sharing: the classes that typical commands load are kept ready beside the jar.
archive=${jar%.jar}.jsa
share_classes() {
  work=$archive.$$
  trap 'rm -rf "$work"; exit 129' HUP
  trap 'rm -rf "$work"; exit 130' INT
  trap 'rm -rf "$work"; exit 143' TERM
  mkdir -p "$work" || return
  sample() {
    "$java" -XX:DumpLoadedClassList="$work/one" -cp "$jar" org.dyadcert.cli.Main "$@"
    sed 's/ id: [0-9]*$//' "$work/one" >>"$work/all"
  }
  sample prove "$examples/toffoli.qasm" "$examples/toffoli.qc" -o "$work/proof.json"
  sample check "$work/proof.json" --left "$examples/toffoli.qasm" --right "$examples/toffoli.qc"
  sample prove "$examples/ladder.qasm" "$examples/mcx.qasm"
  sample prove "$examples/left.word" "$examples/right.word"
  awk '!seen[$0]++' "$work/all" >"$work/classes"
  # If the dump fails, an empty archive says not to try again.
  "$java" -Xshare:dump -XX:SharedClassListFile="$work/classes" -XX:SharedArchiveFile="$work/jsa" \
    -cp "$jar" || : >"$work/jsa"
  mv -f "$work/jsa" "$archive"
  rm -rf "$work"
}
if [ -w "${jar%/*}" ] && ! [ "$archive" -nt "$jar" ]; then
  share_classes </dev/null >/dev/null 2>&1
fi
[ -s "$archive" ] || archive=

# A small certificate is replayed before the optimizing compiler would pay.
quick=
if [ "${1-}" = check ] && [ -f "${2-}" ] && [ "$(wc -c <"$2")" -lt 8000000 ]; then
  case $2 in *.gz) ;; *) quick=-XX:TieredStopAtLevel=1 ;; esac
fi

terminal=false
[ -t 2 ] && terminal=true

# A large first heap spares the full collections that would break a time limit. It costs nothing
# until it is used. JAVA_OPTS is split into words on purpose.
exec "$java" ${archive:+"-XX:SharedArchiveFile=$archive"} -Xlog:disable -XX:-UsePerfData \
  -XX:+UseSerialGC -XX:InitialRAMPercentage=15 -XX:MaxRAMPercentage=50 -XX:MaxNewSize=96m \
  -XX:+IgnoreUnrecognizedVMOptions -XX:+UseTransparentHugePages -Ddyadcert.terminal=$terminal \
  $quick ${JAVA_OPTS-} -cp "$jar" org.dyadcert.cli.Main "$@"

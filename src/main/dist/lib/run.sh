# The end of both Unix launchers: runs "$jar" on the arguments.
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
  "$java" -XX:DumpLoadedClassList="$work/classes" -XX:TieredStopAtLevel=1 -cp "$jar" \
    org.dyadcert.cli.Rehearsal "$work"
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

# Most runs end within seconds, and code that gathers a profile is half as fast as code that does
# not. So nothing is profiled, the quick compiler starts early, and the optimizing one waits for the
# methods of long runs. Warming the checker up on a second thread gains nothing on two cores.
compilers="-XX:+UnlockDiagnosticVMOptions -XX:-C1ProfileBranches -XX:-C1ProfileCalls
  -XX:-C1ProfileCheckcasts -XX:-C1ProfileInlinedCalls -XX:-C1ProfileVirtualCalls
  -XX:Tier3InvocationThreshold=100 -XX:Tier3MinInvocationThreshold=30
  -XX:Tier3CompileThreshold=600 -XX:Tier3BackEdgeThreshold=8000
  -XX:Tier3InvokeNotifyFreqLog=13 -XX:Tier3BackedgeNotifyFreqLog=15
  -XX:Tier4InvocationThreshold=150000 -XX:Tier4MinInvocationThreshold=20000
  -XX:Tier4CompileThreshold=400000 -XX:Tier4BackEdgeThreshold=1000000"

terminal=false
[ -t 2 ] && terminal=true

# A large first heap spares the full collections that would break a time limit. It costs nothing
# until it is used. The last two variables are split into words on purpose.
exec "$java" ${archive:+"-XX:SharedArchiveFile=$archive"} -Xlog:disable -XX:-UsePerfData \
  -XX:+UseSerialGC -XX:InitialRAMPercentage=15 -XX:MaxRAMPercentage=50 -XX:MaxNewSize=96m \
  -XX:+IgnoreUnrecognizedVMOptions -XX:+UseTransparentHugePages -Ddyadcert.terminal=$terminal \
  $compilers ${JAVA_OPTS-} -cp "$jar" org.dyadcert.cli.Main "$@"

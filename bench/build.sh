# Sourced by run and compare: brings the library's jar and the benchmarks' jar up to date.
root=$(dirname "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")")
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
library=$root/cli/target/isolane.jar
benchmarks=$root/bench/target/bench.jar

"$root/isolane" --version >/dev/null
if [[ ! -f $benchmarks || -n $(find "$root/bench/pom.xml" "$root/bench/src/main" -newer "$benchmarks" -print -quit) ]]; then
  (cd "$root" && mvn -B -q -pl bench -am package -Dmaven.test.skip >&2)
  touch "$benchmarks"
fi

# Sourced by the scripts that run Spark: brings the job's jar and a copy of Spark up to date, and sets the array
# spark_java to a JVM that has both and listens on loopback only.
module=$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")
root=${module%/*}
built=$module/target/home/built

if [[ ! -f $built || -n $(find "$root"/pom.xml "$root"/{simd-kernels,sparse,mesh,io,spark}/{pom.xml,src/main} -newer "$built" -print -quit) ]]; then
  (cd "$root" && mvn -B -q -pl spark -am package -Pspark-home -Dmaven.test.skip </dev/null >&2)
  touch "$built"
fi

export SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=127.0.0.1
read -r -d '' -a user_options <<<"${JAVA_OPTS:-}" || true
spark_java=(
  "${JAVA_HOME:+$JAVA_HOME/bin/}java" "@$module/jvm.options" -XX:MaxRAMPercentage=75
  "-Dlog4j2.configurationFile=$module/log4j2.properties" ${user_options[@]+"${user_options[@]}"}
  -cp "$module/target/isolane-spark.jar:$module/target/home/jars/*"
)

# shellcheck shell=sh
# Starts Java on $jar, keeping a cache of its classes in $cache. Both launchers end here.
# docs/performance.md gives what each of Java's options saves.
: "${jar:?}" "${cache:?}"

if [ -x "${jar%/*}/runtime/bin/java" ]; then
  java=${jar%/*}/runtime/bin/java
elif ! java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") || [ ! -x "$java" ]; then
  echo "bloomspell: no Java found; install version 17 or later, or correct JAVA_HOME" >&2
  exit 2
fi

# Java decodes arguments and file names by the locale. A container may name one that it lacks.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-}}} in
  "" | C | POSIX) false ;;
  *[Uu][Tt][Ff]*8*) [ "$(locale charmap 2>&1)" = UTF-8 ] ;;
esac || if [ -d /System/Library/CoreServices ]; then export LC_ALL=en_US.UTF-8; else export LC_ALL=C.UTF-8; fi
prepare "$java"

options="-XX:-UsePerfData -Xlog:disable -Dbloomspell.terminals="
for stream in 0 1 2; do [ ! -t $stream ] || options=$options$stream; done
own="${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}"
case $own in *-XX:+Use*GC*) ;; *) options="$options -XX:+UseSerialGC" ;; esac
[ ! -d /sys/kernel/mm/transparent_hugepage ] || options="$options -XX:+UseTransparentHugePages"

# Most jobs are done before the optimising compiler would repay its work. These may not be,
# nor the shell, if it must first build a list of a million words.
quick="-XX:TieredStopAtLevel=1 -XX:Tier3BackEdgeThreshold=4000"
job=all
case ${1:-}:${2:--} in
  build:* | add:* | merge:* | experiment:* | query:-* | correct:-* | complete:-*) quick= ;;
  shell:*.bloom) ;;
  shell:*) [ ! -f "${2:-}" ] || [ "$(($(wc -c 2>/dev/null <"$2") + 0))" -lt 16000000 ] || quick= ;;
  # Java takes longer to open a larger cache of classes, so a query of a few words has a small one.
  query:*) case $* in *" -"*) ;; *) job=query ;; esac ;;
  # A server stays, so it starts with a small heap.
  lsp:*) case $own in *-Xm[sx]*) ;; *) options="$options -Xms48m" ;; esac ;;
esac

# Java 25 has an ahead-of-time cache. Older versions have a class-data archive, which saves less.
real=$java
[ ! -h "$java" ] || real=$(readlink -f "$java" 2>/dev/null) || real=$java
version=
[ ! -r "${real%/*/*}/release" ] || while IFS='="' read -r name _ value _; do
  [ "$name" != JAVA_VERSION ] || version=$value
done <"${real%/*/*}/release"
case $version in
  2[5-9]* | [3-9][0-9]*) use=-XX:AOTCache make=-XX:AOTCacheOutput ;;
  # Without -Xint, methods that were waiting for the compiler at the end are never compiled again.
  *) use=-XX:SharedArchiveFile make="-Xint -XX:ArchiveClassesAtExit" ;;
esac

# A cache suits one Java and one jar. Every archive gives the jar the same date, so its change time is compared.
key=$(printf %s "$version$real$jar" | cksum)
classes=$cache/classes-${key%% *}-$job.cache
build=$(LC_ALL=C TZ=UTC0 ls -Lcno "$jar" 2>/dev/null) || :
built=
[ ! -r "$classes.build" ] || IFS= read -r built <"$classes.build" || :
# shellcheck disable=SC3013,SC2086 # Every shell in use has -nt, and options are meant to split.
case $own in
  # Java refuses to start with both the user's choice of cache and ours.
  *-Xshare* | *SharedArchiveFile* | *-XX:AOT*) classes= ;;
  *) if [ ! -f "$classes" ] || [ "$build" != "$built" ] || [ "$jar" -nt "$classes" ] || [ "$real" -nt "$classes" ]; then
    # If this fails, an empty file stays, and Java starts without a cache.
    (mkdir -p "$cache" && : >"$classes.$$" && {
      "$java" $make="$classes.$$" -XX:+UseSerialGC -cp "$jar" org.bloomspell.cli.StartupTraining "$job" || :
      mv -f "$classes.$$" "$classes" && printf '%s\n' "$build" >"$classes.build"
    }) </dev/null >/dev/null 2>&1 || :
  fi ;;
esac
[ -s "$classes" ] || classes=

# With -jar, Java reads the jar's index twice. Later versions need the manifest, which allows native access.
case $version in
  1[7-9]* | 2[01]*) set -- -cp "$jar" org.bloomspell.cli.Main "$@" ;;
  *) set -- -jar "$jar" "$@" ;;
esac

set -f
# shellcheck disable=SC2086
exec "$java" ${classes:+"$use=$classes"} $options $quick ${JAVA_OPTS:-} "$@"

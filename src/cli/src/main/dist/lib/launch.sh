# shellcheck shell=sh
# Starts Java on $jar, keeping a cache of its classes in $cache. Both launchers end here.
: "${jar:?}" "${cache:?}"

if [ -x "${jar%/*}/runtime/bin/java" ]; then
  java=${jar%/*}/runtime/bin/java
elif ! java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") || [ ! -x "$java" ]; then
  echo "bloomspell: no Java found; install version 17 or later, or correct JAVA_HOME" >&2
  exit 2
fi

# Java decodes arguments and file names by the locale, and the C locale has only ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-}}} in
  "" | C | POSIX) usable=no ;;
  # A container may name a locale that it lacks.
  *[Uu][Tt][Ff]*8*) [ "$(locale charmap 2>&1)" = UTF-8 ] && usable=yes || usable=no ;;
  *) usable=yes ;;
esac

if [ "$usable" = no ]; then
  # Older versions of macOS have no C.UTF-8.
  if [ -d /System/Library/CoreServices ]; then export LC_ALL=en_US.UTF-8; else export LC_ALL=C.UTF-8; fi
fi

terminals=
[ ! -t 0 ] || terminals=0
[ ! -t 1 ] || terminals=${terminals}1
[ ! -t 2 ] || terminals=${terminals}2

options="-XX:-UsePerfData -Xlog:disable -Dbloomspell.terminals=$terminals"
own="${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}"

# Large pages spare a young heap its page faults.
[ ! -d /sys/kernel/mm/transparent_hugepage ] || options="$options -XX:+UseTransparentHugePages"
# A language's first use builds its filter, which takes long enough for the optimising compiler.
is_built() {
  case $1 in en_US | en_GB | software | *.bloom | -) return 0 ;; esac
  set -- "${1##*/}"
  set -- "${XDG_CACHE_HOME:-${HOME:-}/.cache}/bloomspell/dictionaries/${1%.dic}"*/*.bloom
  [ -f "$1" ]
}
# The quick compiler takes over a long loop early, since a file's loops run only once.
quick="-XX:TieredStopAtLevel=1 -XX:Tier3BackEdgeThreshold=4000"
# Java takes longer to open a larger cache of classes, so a query of a few words has a small one.
job=all
[ "${1:-}" != query ] || [ "$#" -lt 2 ] || job=query
previous=
for argument; do
  case $previous in -d | --dictionary) is_built "$argument" || quick= ;; esac
  case $argument in -*) job=all ;; esac
  previous=$argument
done
# Such a query collects no garbage, and Java 17 starts sooner with its own choice of collector.
case $job$own in
  query* | *-XX:+Use*GC*) ;;
  *) options="$options -XX:+UseSerialGC" ;;
esac
case ${1:-} in
  # These are done before that compiler would repay its work.
  check | typos | suggest | -*) options="$options $quick" ;;
  # So is the work on a word list of under 16 MB.
  shell | compare)
    case ${2:--} in
      -* | *.dic | *.bloom) ;;
      *) [ -z "$(find "$2" -prune -type f -size -32000 2>/dev/null)" ] || options="$options $quick" ;;
    esac
    ;;
  query) [ "$#" -lt 2 ] || [ "${2#-}" != "$2" ] || options="$options $quick" ;;
  # A server stays, so it starts with a small heap, and leaves the other cores to the editor.
  lsp) case $own in *-Xm[sx]*) options="$options $quick" ;; *) options="$options $quick -Xms48m" ;; esac ;;
esac

# Java 25 has an ahead-of-time cache. Older versions have a class-data archive, which saves less.
real=$java
[ ! -h "$java" ] || real=$(readlink -f "$java")
version=
cached=
if [ -r "${real%/*/*}/release" ]; then
  while IFS='="' read -r name _ value _; do
    [ "$name" != JAVA_VERSION ] || version=$value
  done <"${real%/*/*}/release"
fi
case $version in
  2[5-9]* | [3-9][0-9]*) use=-XX:AOTCache make=-XX:AOTCacheOutput ;;
  # Without -Xint, methods that were waiting for the compiler at the end are never compiled again.
  *) use=-XX:SharedArchiveFile make="-Xint -XX:ArchiveClassesAtExit" ;;
esac

# A cache suits one Java and one jar, so its name is made from both paths.
name=$version$real$jar
key=
while [ "${name#*/}" != "$name" ]; do
  key=$key${name%%/*}-
  name=${name#*/}
done
# Two long paths would pass the limit of a file name.
[ ${#key} -le 200 ] || key=$(printf %s "$key" | cksum | tr ' ' -)
classes=$cache/classes-$key$job.cache

case $own in
  # Java refuses to start with both the user's choice of cache and ours.
  *-Xshare* | *SharedArchiveFile* | *-XX:AOT*) ;;
  *)
    # Every archive gives the jar the same date, but unpacking one changes its change time.
    build=$(LC_ALL=C TZ=UTC0 ls -Lcno "$jar" 2>/dev/null) || :
    built=
    [ ! -r "$classes.build" ] || IFS= read -r built <"$classes.build" || :
    # shellcheck disable=SC3013 # Every shell in use has -nt.
    if [ ! -f "$classes" ] || [ "$build" != "$built" ] || [ "$jar" -nt "$classes" ] || [ "$real" -nt "$classes" ]; then
      if mkdir -p "$cache" 2>/dev/null && (: >"$classes.$$") 2>/dev/null; then
        # If this fails, the empty file stays, and Java starts without a cache.
        # shellcheck disable=SC2086 # The options are meant to split into words.
        "$java" $make="$classes.$$" -XX:+UseSerialGC -Xlog:disable -cp "$jar" \
          org.bloomspell.cli.StartupTraining "$job" </dev/null >/dev/null 2>&1 || :
        mv -f "$classes.$$" "$classes" 2>/dev/null || :
        (printf '%s\n' "$build" >"$classes.build") 2>/dev/null || :
      fi
    fi
    [ ! -s "$classes" ] || cached=$use=$classes
    ;;
esac

# With -jar, Java reads the jar's index twice. From version 22 it needs the manifest's native access.
case $version in
  1[7-9]* | 2[01]*) set -- -cp "$jar" org.bloomspell.cli.Main "$@" ;;
  *) set -- -jar "$jar" "$@" ;;
esac

set -f
# shellcheck disable=SC2086 # The options are meant to split into words.
exec "$java" ${cached:+"$cached"} $options ${JAVA_OPTS:-} "$@"

# shellcheck shell=sh
# Sourced by ./conifer, which sets $root. Each build lives in target/launcher under a checksum of
# its sources, and appears there whole or not at all.

state=$root/target/launcher
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
options=$root/releng/launcher/jvm.options
core_bundles='conic grid opf model dsl formats report diagram html cli'

say() { printf 'conifer: %s\n' "$*" >&2; }

# Exit codes 1 to 3 are verdicts on the user's file.
fail() {
  say "$*"
  exit 4
}

# Prints one number for the names and contents of the sources under the given paths of the checkout.
checksum() (
  cd "$root"
  find pom.xml .mvn releng/org.conifer.target releng/launcher "$@" \
    \( -name target -o -name src-gen -o -name src-test -o -name pom.tycho -o -name '*~' \
    -o -name '.*' ! -name .mvn \) -prune -o -type f -exec cksum {} + | LC_ALL=C sort | cksum | tr ' ' -
)

# Waits until no other ./conifer builds. The lock is a link that names its owner's process.
lock() {
  mkdir -p "$state" 2>/dev/null && [ -w "$state" ] || fail "cannot write to $state, where the build goes."
  waiting=
  until ln -s $$ "$state/lock" 2>/dev/null; do
    owner=$(readlink "$state/lock") || continue
    if [ "$owner" = $$ ] || ! { kill -0 "$owner" 2>/dev/null || [ -d "/proc/$owner" ]; }; then
      [ "$(readlink "$state/lock")" != "$owner" ] || rm -f "$state/lock"
    else
      [ -n "$waiting" ] || say "waiting for the build that process $owner is running"
      waiting=yes
      sleep 1
    fi
  done
  trap 'rm -f "$state/lock"' EXIT
  trap 'exit 130' INT TERM HUP
}

unlock() {
  rm -f "$state/lock"
  trap - EXIT INT TERM HUP
}

require_jdk() {
  version=$("${java}c" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p')
  [ "${version:-0}" -ge 17 ] ||
    fail "needs a JDK, version 17 or later. Install one, and put it on PATH or in JAVA_HOME."
}

# Runs Maven without tests or checks. Names each module as it starts, and the errors if it fails.
maven() {
  log=$state/build.log
  (cd "$root" && sh ./mvnw -B -Dquick -Dmaven.test.skip=true -DskipTests "$@" </dev/null 2>&1) |
    tee "$log" | while IFS= read -r line; do
    case $line in
      '[INFO] Building '*' ['*/*']')
        module=${line#'[INFO] Building '}
        module=${module#\[*\] }
        say "  [${line##*\[} ${module%% [0-9]*}"
        ;;
    esac
  done
  grep -q '^\[INFO\] BUILD SUCCESS' "$log" && return
  { grep '^\[ERROR\]' "$log" || tail "$log"; } | grep -v 'osgi\.platform' | head -n 25 >&2
  return 1
}

build_command_line() {
  require_jdk
  say "building the command line. The first build downloads its libraries and takes a few minutes."
  # Maven would keep the classes of deleted sources.
  for bundle in $core_bundles; do rm -rf "$root/plugins/org.conifer.$bundle/target/classes"; done
  maven -pl plugins/org.conifer.cli -am compile \
    org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath \
    -DexcludeTransitive=true -DincludeScope=compile -Dmdep.outputFile=target/classpath.txt ||
    fail "the build failed; its log is $log"
  rm -rf "$state"/cli-*
  # shellcheck disable=SC2086 # the bundles are separate words
  "$java" "$root/releng/launcher/Assemble.java" "$root/plugins" "$state/cli-new" $core_bundles \
    </dev/null >&2 || fail "could not collect the jars."
  mv "$state/cli-new" "$build"
}

# Class-data sharing halves the start-up. An empty archive marks a JVM that cannot do it.
archive_classes() {
  say "preparing a quick start"
  rm -f "$build"/*.jsa
  (
    cd "$build" &&
      "$java" "@$options" -XX:DumpLoadedClassList=loaded.txt -cp "$build/conifer.jar" \
        org.conifer.cli.internal.Rehearsal &&
      # Java 17 crashes on a lambda for an interface as old as picocli's.
      grep -v '^@lambda-proxy.*picocli' loaded.txt >classes.txt &&
      "$java" "@$options" -Xshare:dump -XX:SharedClassListFile=classes.txt \
        -XX:SharedArchiveFile=new.jsa -cp "$build/conifer.jar" &&
      mv new.jsa "$archive"
  ) </dev/null >"$state/archive.log" 2>&1 || : >"$archive"
}

# Sets $build to the folder with conifer.jar, and $archive to its class archive.
ensure_command_line() {
  java_file=$(command -v "$java") || require_jdk
  set --
  for bundle in $core_bundles; do set -- "$@" "plugins/org.conifer.$bundle"; done
  build=$state/cli-$(checksum "$@")
  # An archive serves one JVM, and the very jars that it was made from, at their path.
  archive_name
  [ ! -f "$archive" ] || return 0
  lock
  [ -d "$build" ] || build_command_line
  archive_name
  [ -f "$archive" ] || archive_classes
  unlock
}

archive_name() {
  archive=$build/$(ls -Li "$java_file" "$build/conifer.jar" 2>/dev/null | cksum | tr ' ' -).jsa
}

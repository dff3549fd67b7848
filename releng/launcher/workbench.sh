# shellcheck shell=sh
# Sourced by ./conifer after build.sh: builds the workbench if need be, and starts it.

# Sets $script to the start script of this system's product below a folder, if it is there.
find_start_script() {
  case $(uname -m) in
    arm64 | aarch64) arch=aarch64 ;;
    *) arch=x86_64 ;;
  esac
  case $(uname -s) in
    Darwin) platform=macosx/cocoa/$arch name=conifer-workbench ;;
    Linux) platform=linux/gtk/$arch name=conifer-workbench ;;
    *) platform=win32/win32/$arch name=conifer-workbench.cmd ;;
  esac
  script=$(find "$1/$platform" -maxdepth 4 -type f -name "$name" 2>/dev/null | head -n 1)
}

start_workbench() {
  product=conifer module=releng/org.conifer.product profile='' advice=''
  for argument; do
    shift
    if [ "$argument" = --sirius ]; then
      product=conifer-sirius module=releng/org.conifer.sirius.product profile=-Psirius
      advice=" Sirius comes from Eclipse's p2 site, or from the one in CONIFER_SIRIUS_REPOSITORY: can it be reached?"
    else
      set -- "$@" "$argument"
    fi
  done
  if [ "$(uname -s)" = Linux ] && [ -z "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]; then
    say "the workbench needs a desktop, and DISPLAY is not set. Without one, try: conifer solve FILE --report out.html"
    exit 2
  fi

  # A copy, so that a later Maven run cannot take files from under a running workbench.
  build=$state/$product-product-$(checksum plugins features examples "$module" ${profile:+sirius})
  if [ ! -d "$build" ]; then
    lock
    [ -d "$build" ] || build_workbench
    unlock
  fi
  find_start_script "$build"
  [ -n "$script" ] || fail "the workbench is not built for $platform."
  if [ -n "$profile" ]; then
    case " $* " in
      *' -data '*) ;;
      *) set -- -data "$HOME/conifer-sirius-workspace" "$@" ;;
    esac
  fi
  exec "$script" "$@"
}

build_workbench() {
  require_jdk
  say "building the workbench. The first build downloads its libraries and takes a few minutes."
  rm -rf "$root"/plugins/*/target/*classes "$root"/sirius/*/target/classes "$root/$module/target"
  maven $profile ${CONIFER_SIRIUS_REPOSITORY:+"-Dsirius.repository=$CONIFER_SIRIUS_REPOSITORY"} \
    -DskipArchives -pl "features/org.conifer.feature,$module" -am package ||
    fail "the build failed; its log is $log.$advice"
  find_start_script "$root/$module/target/products/$product"
  [ -n "$script" ] || fail "the workbench is not built for $platform."
  rm -rf "$state/$product"-product-*
  mkdir -p "$state/$product-product-new/$platform"
  cp -Rp "$root/$module/target/products/$product/$platform/." "$state/$product-product-new/$platform"
  mv "$state/$product-product-new" "$build"
}

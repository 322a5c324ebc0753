# shellcheck shell=sh
# Tells whether the checkout at $1 has no build, or has changed since its build began.
is_stale() {
  stamp=$1/native/target/lc/lib/built
  [ ! -e "$stamp" ] || [ -n "$(find "$1/pom.xml" "$1/frontend/pom.xml" "$1/frontend/src/main" \
    "$1/language/pom.xml" "$1/language/src/main" \
    "$1/launcher/pom.xml" "$1/launcher/src/main" "$1/server/pom.xml" "$1/server/src/main" \
    "$1/native/pom.xml" "$1/native/src" -newer "$stamp")" ]
}

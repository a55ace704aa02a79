# The stand-in for eclipse-temurin:25-jre: a runtime linked from a JDK of this machine.

JRE_MODULES=java.se,jdk.charsets,jdk.crypto.ec,jdk.httpserver,jdk.jcmd,jdk.jfr,jdk.management
JRE_MODULES+=,jdk.naming.dns,jdk.net,jdk.security.auth,jdk.unsupported,jdk.zipfs

jre_context() {
  local jdk
  jdk=$(find_jdk)
  stand_in_context jre "$1" "$(<"$jdk/release")" link_java "$jdk" "$JRE_MODULES"
}

# A JDK 25 if there is one, and otherwise the one that builds Pinion.
find_jdk() {
  local jdk default
  default=${JAVA_HOME:-$(dirname "$(dirname "$(readlink -f "$(command -v javac)")")")}
  for jdk in "$default" /usr/lib/jvm/* "$HOME"/.sdkman/candidates/java/* "$HOME"/.jdks/*; do
    if [[ -x $jdk/bin/jlink ]] && grep -qs '^JAVA_VERSION="25[."]' "$jdk/release"; then
      echo "$jdk"
      return
    fi
  done
  [[ -x $default/bin/jlink ]] || die "the JDK in $default has no jlink" "Set JAVA_HOME to a full JDK."
  echo "$default"
}

# link_java JDK MODULES ROOT
link_java() {
  local java=$3/opt/java/openjdk options=(--no-header-files --no-man-pages)
  note "linking a Java runtime from $1 (about 15 s, once)"
  # Some distributions' JDKs carry hundreds of megabytes of native symbols.
  ! has objcopy || options+=(--strip-native-debug-symbols exclude-debuginfo-files)
  quietly "$1/bin/jlink" --add-modules "$2" "${options[@]}" --output "$java"
  chmod -R u+w "$java"
  # The real image has this class archive too, and starts faster for it.
  quietly "$java/bin/java" -Xshare:dump -XX:+IgnoreUnrecognizedVMOptions -XX:+UseCompactObjectHeaders
  copy_libraries "$3" "$java/bin/java" "$java"/lib/*.so "$java"/lib/server/*.so
}

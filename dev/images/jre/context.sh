# The stand-in for eclipse-temurin:25-jre: a runtime linked from a JDK of this machine.

jre_modules=java.se,jdk.charsets,jdk.crypto.ec,jdk.httpserver,jdk.jcmd,jdk.jfr,jdk.management
jre_modules+=,jdk.naming.dns,jdk.net,jdk.security.auth,jdk.unsupported,jdk.zipfs

jre_context() {
  local jdk key root
  jdk=$(find_jdk)
  key=$(cat "$jdk/release" "$DEV/images/jre/context.sh" | digest)
  root=$(cached "jre-$key" link_jre "$jdk")
  cp "$DEV/images/jre/Dockerfile" "$1"
  cp -a "$root" "$1/root"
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

# link_jre JDK ROOT
link_jre() {
  local java=$2/opt/java/openjdk options=(--no-header-files --no-man-pages) extra
  note "linking a Java runtime from $1 (about 15 s, once)"
  # Some distributions' JDKs carry hundreds of megabytes of native symbols.
  ! has objcopy || options+=(--strip-native-debug-symbols exclude-debuginfo-files)
  quietly "$1/bin/jlink" --add-modules "$jre_modules" "${options[@]}" --output "$java"
  chmod -R u+w "$java"
  # The real image has this class archive too, and starts faster for it.
  quietly "$java/bin/java" -Xshare:dump -XX:+IgnoreUnrecognizedVMOptions -XX:+UseCompactObjectHeaders
  # ldd cannot see what is loaded at run time: the needs of Netty's native transport, and name lookup.
  mapfile -t extra < <(ldconfig -p | awk '$1 ~ /^lib(dl|rt|pthread|gcc_s|nss_dns|nss_files)\.so\./ {print $NF}')
  cp --parents --dereference "${extra[@]}" "$2"
  copy_libraries "$2" "$java/bin/java" "$java"/lib/*.so "$java"/lib/server/*.so "${extra[@]}"
}

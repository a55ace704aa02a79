# The stand-in for maven:3.9-eclipse-temurin-25: a JDK linked from one of this machine, and its Maven.

maven_context() {
  local jdk maven
  jdk=$(find_jdk)
  maven=$(find_maven)
  stand_in_context maven "$1" "$(cat "$jdk/release" "$DEV/images/jre/context.sh" && ls "$maven/lib")" copy_maven "$jdk" "$maven"
}

find_maven() {
  local maven
  for maven in "$(readlink -f "$(command -v mvn)" | sed 's|/bin/mvn$||')" "${MAVEN_HOME:-}"; do
    [[ -f $maven/bin/m2.conf ]] && echo "$maven" && return
  done
  die "the image pinion/runtime-java needs Maven's folder, and mvn does not lead to it" "Set MAVEN_HOME to that folder."
}

# copy_maven JDK MAVEN ROOT
copy_maven() {
  local home=$3/usr/share/maven
  link_java "$1" "$JRE_MODULES,jdk.compiler,jdk.jartool" "$3"
  quietly "$3/opt/java/openjdk/bin/java" -Xshare:dump # For a JVM without compact headers, such as Maven's.
  mkdir -p "$home/conf" "$3/usr/bin"
  cp -RL "$2"/{bin,boot,lib} "$home"
  cp -RL "$2/conf/logging" "$DEV/images/maven/settings.xml" "$home/conf"
  ln -s /usr/share/maven/bin/mvn "$3/usr/bin/mvn"
}

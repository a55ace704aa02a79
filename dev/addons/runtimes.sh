# The images of the Node.js and Java runtimes, on stand-ins for their bases. dev/up itself publishes Python's.

publish_runtimes() {
  as_user "$DEV/build-jar"
  publish node_context library/node:24-slim
  publish runtime_nodejs_context pinion/runtime-nodejs:latest
  publish maven_context library/maven:3.9-eclipse-temurin-25
  publish runtime_java_context pinion/runtime-java:latest
}

install_runtimes() { :; }

runtime_nodejs_context() { runtime_context nodejs "$1"; }

runtime_java_context() { runtime_context java "$1"; }

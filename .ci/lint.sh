# Runs Error Prone and NullAway on the sources that the reactor does not compile. Sourced by
# .ci/packaging.

# lint SOURCE_FOLDER JAR... takes the jars as libraries, and runs any processor among them.
lint() {
  local flags sources path
  read -ra flags <<<"$(sed 's/^/-J/' .mvn/jvm.config | tr '\n' ' ')"
  IFS=$'\n' read -d '' -ra sources <<<"$(find "$1" -name '*.java' ! -name module-info.java)" || :
  path=$(printf '%s:' "${@:2}" "$work"/tools/*.jar)$work/current/jars/formbind-processor.jar
  quietly "$jdk/bin/javac" "${flags[@]}" -encoding UTF-8 -d "$(mktemp -d "$work/lint.XXXXXX")" \
    -cp "$path" --processor-path "$path" -Werror -Xlint:all,-processing,-path \
    -XDcompilePolicy=simple --should-stop=ifError=FLOW \
    "-Xplugin:ErrorProne -XepDisableWarningsInGeneratedCode -XepExcludedPaths:.*/lint[.].* \
      -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=example" \
    "${sources[@]}"
}

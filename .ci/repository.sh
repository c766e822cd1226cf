# Builds that install into private Maven repositories under $work. Sourced, not run.
# An installation has a name: its repository is $work/NAME/repository, and $work/NAME/jars holds its
# library jars as ARTIFACT.jar.

dependency_plugin=org.apache.maven.plugins:maven-dependency-plugin:3.8.1

# Shows a command's output only if it fails.
quietly() {
  "$@" >"$work/output" 2>&1 || fail "$(cat "$work/output")"$'\n'"Failed: $*"
}

# maven NAME FOLDER ARGUMENT...
maven() {
  (cd "$2" && quietly mvn -B -ntp "-Dmaven.repo.local=$work/$1/repository" "${@:3}")
}

# Links to all that the user has downloaded, except any Formbind of their own.
new_repository() {
  local shared=$HOME/.m2/repository own=$work/$1/repository entry
  mkdir -p "$own/dev"
  for entry in "$shared"/* "$shared"/dev/*; do
    case ${entry#"$shared"/} in
      dev | dev/formbind) ;;
      *) [ ! -e "$entry" ] || ln -s "$entry" "$own/${entry#"$shared"/}" ;;
    esac
  done
}

installed() {
  echo "$work/$1/repository/dev/formbind"
}

# install_sources NAME ARGUMENT... builds what is in $work/NAME/sources.
install_sources() {
  local name=$1 folder artifact jar
  new_repository "$name"
  maven "$name" "$work/$name/sources" -Dmaven.test.skip -DskipSamples install "${@:2}"
  mkdir "$work/$name/jars"
  for folder in "$(installed "$name")"/*/*/; do
    artifact=$(basename "$(dirname "$folder")")
    jar=$folder$artifact-$(basename "$folder").jar
    [ ! -e "$jar" ] || cp "$jar" "$work/$name/jars/$artifact.jar"
  done
}

install_working_tree() {
  echo "Installing a copy of the sources as '$1'"
  mkdir -p "$work/$1/sources"
  tar -c --exclude=.git --exclude=target --exclude=dependency-reduced-pom.xml . |
    tar -xm -C "$work/$1/sources"
  install_sources "$1" -Pjavadoc
}

install_commit() {
  echo "Installing commit $2 as '$1'"
  mkdir -p "$work/$1/sources"
  git archive "$2" | tar -x -C "$work/$1/sources"
  install_sources "$1"
}

# Puts the jars of .ci/tools.xml into $work/tools, once the working tree is installed as "current".
fetch_tools() {
  maven current .ci -f tools.xml "$dependency_plugin:copy-dependencies" -Dmdep.stripVersion \
    -DexcludeGroupIds=dev.formbind "-DoutputDirectory=$work/tools"
}

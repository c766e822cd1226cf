# What the installed jars and POMs hold. Sourced by .ci/packaging.

# holds JAR PATTERN
holds() {
  "$jdk/bin/jar" -tf "$1" | grep -E "$2" >/dev/null || fail "${1##*/} has no entry like $2"
}

check_jar_contents() {
  local jar artifact base strangers
  for jar in "$work"/current/jars/*.jar; do
    artifact=$(basename "$jar" .jar)
    base=$(echo "$(installed current)/$artifact"/*/*.pom)
    base=${base%.pom}
    holds "$jar" '^META-INF/LICENSE$'
    holds "$jar" '^META-INF/NOTICE$'
    holds "$base-sources.jar" '^META-INF/LICENSE$'
    holds "$base-sources.jar" '^dev/formbind/.*\.java$'
    holds "$base-javadoc.jar" 'dev/formbind/.*package-summary\.html$'
    strangers=$("$jdk/bin/jar" -tf "$jar" | grep -vE '^(dev/(formbind/|$)|META-INF/|module-info)' || true)
    [ -z "$strangers" ] || fail "$artifact has entries outside dev/formbind: $strangers"
  done
  echo "Every jar has its licence, sources and Javadoc, and nothing outside dev.formbind."
}

# Depends on every installed jar with no version, which also shows that the BOM lists them all.
check_dependencies() {
  local bom project=$work/dependent jar artifact strangers
  bom=$(echo "$(installed current)"/formbind-bom/*/*.pom)
  strangers=$(sed '/<build>/,$d' "$bom" | grep -E '<parent>|<groupId>' | grep -v '>dev.formbind<' || true)
  [ -z "$strangers" ] || fail "The BOM must manage Formbind alone, but has: $strangers"

  mkdir "$project"
  {
    echo '<project><modelVersion>4.0.0</modelVersion>'
    echo '<groupId>example</groupId><artifactId>dependent</artifactId><version>1</version>'
    readme_snippet | sed '/<\/dependencyManagement>/q'
    echo '<dependencies>'
    for jar in "$work"/current/jars/*.jar; do
      artifact=$(basename "$jar" .jar)
      echo "<dependency><groupId>dev.formbind</groupId><artifactId>$artifact</artifactId>"
      [ "$artifact" != formbind-jakarta ] ||
        echo '<exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>'
      echo '</dependency>'
    done
    echo '</dependencies></project>'
  } >"$project/pom.xml"
  maven current "$project" "$dependency_plugin:copy-dependencies" -Dmdep.stripVersion
  diff <(ls "$work/current/jars") <(ls "$project/target/dependency") ||
    fail "Only formbind-jakarta may bring third-party jars."
  echo "The BOM lists every jar, and only formbind-jakarta brings third-party jars."
}

check_reproducible() {
  TZ=Asia/Tokyo install_working_tree elsewhere
  diff -rq -x 'maven-metadata*' -x _remote.repositories "$(installed current)" "$(installed elsewhere)" ||
    fail "Two builds of the same sources differ."
  echo "Two builds in different folders and time zones gave the same bytes."
}

# Does the work of the native-image command, which is not published as a Maven artifact: reads the
# configuration in each jar's META-INF/native-image, and turns it into options of the builder.
# To be sourced. It appends to the arrays jvm_options and builder_options.

# The words of one property, whose lines may be continued with a backslash.
property_words() {
  sed -e '/^#/d' -e ':join' -e '/\\$/{N; s/\\\n//; b join' -e '}' "$1" | sed -n "s/^$2 *= *//p" |
    tr -s ' \\' '\n'
}

# Each class or package in a comma-separated list gets the given time of initialization.
initialization() {
  echo "-H:ClassInitialization=${1//,/:$2,}:$2"
}

add_argument() {
  local value=${1#*=}
  case $1 in
    # JLine's terminal through the foreign-function API, which this build leaves out.
    --features=*.FFMTerminalProviderFeature) ;;
    --enable-native-access=*) builder_options+=("-H:EnableNativeAccess=$value") ;;
    --features=*) builder_options+=("-H:Features=$value") ;;
    --initialize-at-build-time=*) builder_options+=("$(initialization "$value" build_time)") ;;
    --initialize-at-run-time=*) builder_options+=("$(initialization "$value" run_time)") ;;
    --add-exports=*) builder_options+=("-H:AddExports=$value") ;;
    --add-opens=*) builder_options+=("-H:AddOpens=$value") ;;
    # These two only find Truffle's support module and unlock options; build-image.sh does both.
    --macro:truffle-svm | -H:?UnlockExperimentalVMOptions) ;;
    -H:* | -R:*) builder_options+=("$1") ;;
    *)
      echo "error: jar-options.sh does not know the native-image argument $1" >&2
      exit 1
      ;;
  esac
}

add_configuration_file() {
  local file=$1 resource=$2 word
  case ${file##*/} in
    native-image.properties)
      for word in $(property_words "$file" Args); do add_argument "$word"; done
      for word in $(property_words "$file" JavaArgs); do jvm_options+=("$word"); done
      ;;
    reachability-metadata.json) builder_options+=("-H:ReachabilityMetadataResources=$resource") ;;
    resource-config.json) builder_options+=("-H:ResourceConfigurationResources=$resource") ;;
    reflect-config.json) builder_options+=("-H:ReflectionConfigurationResources=$resource") ;;
    jni-config.json) builder_options+=("-H:JNIConfigurationResources=$resource") ;;
  esac
}

# usage: add_jar_options JDK JAR SCRATCH_FOLDER
add_jar_options() {
  local folder=$3/${2##*/} file
  mkdir -p "$folder"
  (cd "$folder" && "$1/bin/jar" --extract --file "$2" META-INF/native-image)
  while read -r file; do
    add_configuration_file "$file" "${file#"$folder/"}"
  done < <(find "$folder" -type f | sort)
}

"""The commands that run each language."""

import os
import re
import shlex
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

from . import BENCHMARKS, GENERATED, PROJECT, Failure
from .suite import Benchmark

LAUNCHER = PROJECT / "diesel"
NATIVE_EXECUTABLE = PROJECT / "native/target/trufflececil/diesel"

# Graal, loaded as jars, must itself be compiled before it is fast.
JVM_SECONDS = 12
OTHER_SECONDS = 2

# As in the product's launcher.
JVM_FLAGS = [f"@{PROJECT}/component/src/main/distribution/lib/jvm.options", "-XX:+UseParallelGC"]
COMPILER_JARS = ["compiler.jar", "truffle-compiler.jar", "collections.jar", "word.jar"]


@dataclass(frozen=True)
class Implementation:
    name: str
    command: list[str]
    language: str
    ending: str
    seconds: int
    """How long a benchmark runs before it is expected to have settled."""

    def source(self, benchmark: Benchmark) -> Path:
        return benchmark.source(self.language, self.ending)


def diesel(native: bool, compiling: bool) -> Implementation:
    command = shlex.split(os.environ.get("DIESEL", "")) or [built_launcher(native)]
    installed(command[0])
    if not compiling:
        command += ["--experimental-options", "--engine.Compilation=false"]
    if native:
        return Implementation("Diesel (native)", command, "diesel", ".diesel", 2 * OTHER_SECONDS)
    return Implementation("Diesel", command, "diesel", ".diesel", JVM_SECONDS)


def built_launcher(native: bool) -> str:
    """Lets the checkout's launcher bring its build up to date, before anything is measured."""
    command = [str(LAUNCHER), *(["--native"] if native else []), "--version"]
    if subprocess.run(command, stdout=subprocess.DEVNULL).returncode != 0:
        raise Failure(f"`{shlex.join(command)}` failed")
    return str(NATIVE_EXECUTABLE if native else LAUNCHER)


def node(compiling: bool) -> Implementation:
    command = [installed("node"), *([] if compiling else ["--jitless", "--no-expose-wasm"])]
    return Implementation("Node", command, "javascript", ".mjs", OTHER_SECONDS)


def sbcl(compiling: bool) -> Implementation:
    if not compiling:
        raise Failure("it always compiles")
    return Implementation("SBCL", [installed("sbcl"), "--script"], "lisp", ".lisp", OTHER_SECONDS)


def graaljs(compiling: bool) -> Implementation:
    jdk = java_home()
    folder = built_graaljs(jdk)
    compiler = os.pathsep.join(str(folder / jar) for jar in COMPILER_JARS)
    command = [str(jdk / "bin/java"), *JVM_FLAGS, f"--upgrade-module-path={compiler}"]
    if compiling:
        # The launcher's cache keeps Graal away from C2. Without that, it warms up far later.
        command += ["-XX:TieredStopAtLevel=1", "-XX:ReservedCodeCacheSize=240m"]
    else:
        command += [
            "-Dpolyglot.engine.AllowExperimentalOptions=true",
            "-Dpolyglot.engine.Compilation=false",
        ]
    command += ["-cp", f"{folder}{os.pathsep}{folder}/*", "Shell"]
    return Implementation("GraalJS", command, "javascript", ".mjs", JVM_SECONDS)


PEERS = {"node": node, "graaljs": graaljs, "sbcl": sbcl}


def installed(program: str) -> str:
    path = shutil.which(program)
    if path is None:
        raise Failure(f"`{program}` is not installed")
    return path


def java_home() -> Path:
    homes = [Path(os.environ["JAVA_HOME"])] if "JAVA_HOME" in os.environ else []
    for home in homes + sorted(Path("/usr/lib/jvm").glob("*")):
        release = home / "release"
        if release.is_file() and re.search(r'^JAVA_VERSION="25\b', release.read_text(), re.M):
            return home
    raise Failure("JAVA_HOME does not name a JDK 25")


def built_graaljs(jdk: Path) -> Path:
    """The folder of GraalJS's jars and the compiled shell, at the project's version of Graal."""
    version = re.findall(r"<graal\.version>(.*)<", (PROJECT / "pom.xml").read_text())[0]
    folder = GENERATED / f"graaljs-{version}"
    shell = BENCHMARKS / "graaljs/Shell.java"
    compiled = folder / "Shell.class"
    if not compiled.exists() or compiled.stat().st_mtime < shell.stat().st_mtime:
        pom = shell.with_name("pom.xml")
        properties = [f"-Dgraal.version={version}", f"-DoutputDirectory={folder}"]
        build([installed("mvn"), "-q", "-B", "-f", str(pom), *properties], jdk)
        javac = [str(jdk / "bin/javac"), "-proc:none", "-cp", f"{folder}/*", "-d", str(folder)]
        build([*javac, str(shell)], jdk)
    return folder


def build(command: list[str], jdk: Path) -> None:
    environment = os.environ | {"JAVA_HOME": str(jdk)}
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    if done.returncode != 0:
        raise Failure(f"`{shlex.join(command)}` failed:\n{done.stdout}{done.stderr}")

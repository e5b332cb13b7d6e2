"""The wheel's `bloomspell` command, which hands its process over to the bundled launcher."""

import os
import signal
import sys


def main() -> None:
    home = os.path.dirname(__file__)
    if sys.platform == "win32":
        import subprocess

        # Java is started directly, since a .cmd file would interpret & and % in the arguments.
        java = os.path.join(home, "lib", "runtime", "bin", "java.exe")
        jar = os.path.join(home, "lib", "bloomspell-cli.jar")
        options = os.environ.get("JAVA_OPTS", "").split()
        sys.exit(subprocess.call([java, *options, "-jar", jar, *sys.argv[1:]]))
    # Python ignores these two, and a program that it starts would go on ignoring them.
    for number in (signal.SIGPIPE, signal.SIGXFSZ):
        signal.signal(number, signal.SIG_DFL)
    launcher = os.path.join(home, "bin", "bloomspell")
    os.execv(launcher, [launcher, *sys.argv[1:]])

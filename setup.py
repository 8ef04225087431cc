"""Build the C kernel with the installed compiler, or else zig. Its Python twin needs neither."""

import os
import re
import subprocess
import sys
import sysconfig
from glob import glob
from importlib import import_module
from pathlib import Path

from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext
from setuptools.command.build_py import build_py

# The stable ABI has buffers from Python 3.11 on.
STABLE = sys.version_info >= (3, 11) and not sysconfig.get_config_var("Py_GIL_DISABLED")


def zig(*arguments: str | Path) -> None:
    subprocess.run([sys.executable, "-m", "ziglang", *arguments], check=True, timeout=1200)


class BuildKernel(build_ext):
    def get_ext_filename(self, fullname: str) -> str:
        # Python 3.15 adds the platform to this suffix, and older ones would not find the file.
        name = super().get_ext_filename(fullname)  # type: ignore[no-untyped-call]
        return re.sub(r"\.abi3-[\w-]+\.so$", ".abi3.so", name)

    def build_extension(self, ext: Extension) -> None:
        # The portable loops count on the vectoriser, and some Pythons are built with -O2.
        if self.compiler.compiler_type != "msvc":
            ext.extra_compile_args = ["-O3"]
        try:
            super().build_extension(ext)
        except Exception as error:  # A missing compiler is reported in many ways.
            self.warn(f"the installed compiler failed ({error}); trying zig")
            self.build_with_zig(ext)

    def build_with_zig(self, ext: Extension) -> None:
        out = self.get_ext_fullpath(ext.name)
        os.makedirs(os.path.dirname(out), exist_ok=True)
        built = os.path.join(self.build_temp, os.path.basename(out))  # zig leaves more beside it.
        os.makedirs(self.build_temp, exist_ok=True)
        # Unless told, zig compiles for this very processor.
        flags = [
            "-mcpu=baseline",
            *map(str, ext.sources),
            *(f"-I{each}" for each in self.include_dirs),
        ]
        flags += [f"-D{name}={value}" for name, value in ext.define_macros]
        try:
            if sys.platform == "win32":
                self.link_for_windows(built, flags)
            else:
                if sys.platform == "darwin":
                    flags += ["-undefined", "dynamic_lookup"]
                zig("cc", "-shared", "-O3", "-s", "-o", built, *flags)
            self.copy_file(built, out)
        except (ImportError, OSError, subprocess.SubprocessError) as error:
            self.warn(f"zig failed too ({error}); minreq will use its slow Python kernel")

    def link_for_windows(self, built: str, flags: list[str]) -> None:
        """`zig cc` would first spend minutes on a C runtime, for the kernel's five calls."""
        machines = {"win32": ("x86", "i386"), "win-arm64": ("aarch64", "arm64")}
        target, machine = machines.get(self.plat_name, ("x86_64", "i386:x86-64"))
        calls, entry = Path(self.build_temp, "c.def"), Path(self.build_temp, "entry.c")
        calls.write_text("LIBRARY msvcrt.dll\nEXPORTS\ncalloc\nfree\nmemcmp\nmemcpy\nmemset\n")
        entry.write_text("int __stdcall DllMainCRTStartup(void *a, int b, void *c) { return 1; }")
        zig("dlltool", "-m", machine, "-d", calls, "-l", runtime := calls.with_suffix(".lib"))
        headers = Path(import_module("ziglang").__path__[0], "lib/libc/include/any-windows-any")
        version = "3" if STABLE else sysconfig.get_config_var("py_version_nodot")
        flags += [f"-L{each}" for each in self.library_dirs if os.path.isdir(each)]
        flags += ["-dynamic", "-OReleaseFast", "-fstrip", f"-femit-bin={built}"]
        flags += ["-isystem", str(headers), str(entry), str(runtime), f"-lpython{version}"]
        zig("build-lib", "-target", f"{target}-windows-gnu", *flags)


class BuildWithCatalogues(build_py):
    """Compiles each .po to the .mo that gettext reads, so that git need not hold one."""

    def run(self) -> None:
        super().run()
        root = Path("src" if self.editable_mode else self.build_lib)
        for source in Path("src").glob("minreq/_system/locale/*/LC_MESSAGES/*.po"):
            target = root / source.relative_to("src").with_suffix(".mo")
            target.parent.mkdir(parents=True, exist_ok=True)
            with source.open("rb") as po, target.open("wb") as mo:
                write_mo(mo, read_po(po))


setup(
    cmdclass={"build_ext": BuildKernel, "build_py": BuildWithCatalogues},
    options={"bdist_wheel": {"py_limited_api": "cp311"}} if STABLE else {},
    ext_modules=[
        Extension(
            "minreq._kernel._native",
            sources=sorted(glob("src/minreq/_kernel/*.c")),
            depends=["src/minreq/_kernel/kernel.h"],
            define_macros=[("Py_LIMITED_API", "0x030B0000")] if STABLE else [],
            py_limited_api=STABLE,
            optional=True,
        )
    ],
)

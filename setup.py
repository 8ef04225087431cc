"""Build the C kernel. It is optional: without a compiler the Python twin serves."""

from glob import glob

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext


class OptimisedBuild(build_ext):
    def build_extension(self, ext: Extension) -> None:
        # The portable loops count on the vectoriser, and some Pythons are built with -O2.
        if self.compiler.compiler_type != "msvc":
            ext.extra_compile_args = ["-O3"]
        super().build_extension(ext)


setup(
    cmdclass={"build_ext": OptimisedBuild},
    ext_modules=[
        Extension(
            "minreq._kernel._native",
            sources=sorted(glob("src/minreq/_kernel/*.c")),
            depends=["src/minreq/_kernel/kernel.h"],
            optional=True,
        )
    ],
)

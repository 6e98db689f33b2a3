"""Compiling a function only as far as its callers need.

Numba optimises each function together with all that it calls, and turns the whole into machine code. A part five calls
deep would go through that six times, though only the outermost copy ever runs. This leaves both steps to that one.

It overrides a private method of Numba's code library, and uses private fields of it. Check them for a new Numba.
"""

from typing import Any

from numba.core.codegen import JITCodeLibrary
from numba.core.compiler import Compiler


class ForLinking(Compiler):  # type: ignore[misc]
    """The `pipeline_class` of a function that Python never calls."""

    def define_pipelines(self) -> Any:
        if hasattr(JITCodeLibrary, "_get_module_for_linking"):
            self.state.library = _Unfinished(self.state.targetctx.codegen(), self.state.func_id.func_qualname)
        return super().define_pipelines()


class _Unfinished(JITCodeLibrary):  # type: ignore[misc]
    def _optimize_final_module(self) -> None:
        self._finalized = True
        self._get_module_for_linking()  # which keeps a copy for the callers
        for function in self._final_module.functions:
            if not function.is_declaration:
                function.linkage = "available_externally"  # LLVM emits no code for those

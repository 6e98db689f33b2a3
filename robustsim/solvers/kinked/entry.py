"""How compiled loops call `solve`: by its address, since Numba would optimise all of it again inside each caller."""

import functools
import sys
from pathlib import Path
from typing import Any

import numba
import numpy as np
from filelock import FileLock
from numba.core import cgutils
from numba.extending import intrinsic

from robustsim.solvers.kinked.build import Form, make_limits, make_objective, make_risks
from robustsim.solvers.kinked.scratch import make_scratch
from robustsim.solvers.kinked.solve import solve

_NOTICE = "Compiling the kernel for costs and limits. This takes up to a minute, once per installation."


@functools.cache
def kernel_address() -> int:
    """Load or compile the kernel. Of processes that share a cache, one compiles it and the others wait."""
    kernel: Any = solve
    cache = Path(kernel.stats.cache_path)
    with FileLock(cache / "kinked.lock"):
        if sys.stderr and sys.stderr.isatty() and not any(cache.glob(f"*{kernel.py_func.__qualname__}*")):
            sys.stderr.write(f"{_NOTICE}\n")
        kernel.compile(_argument_types())
    result = kernel.overloads[_argument_types()]
    return int(result.library.get_pointer_to_function(result.fndesc.llvm_func_name))


@functools.cache
def _argument_types() -> tuple[Any, ...]:
    risks = make_risks(np.zeros((1, 1, 1)), [])
    limits = make_limits(risks, 0.0, 1.0, [])
    examples = make_objective(risks, Form()), risks, limits, np.zeros(1), np.zeros(0), make_scratch(risks, limits)
    return tuple(numba.typeof(example) for example in examples)


def _call_kernel(typing: Any, address: Any, arguments: Any) -> Any:
    """`call_kernel(kernel_address(), arguments)` is `solve(*arguments)`. With other types it does not compile."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        convention, types = context.call_conv, _argument_types()
        kernel = builder.inttoptr(values[0], convention.get_function_type(numba.float64, types).as_pointer())
        unpacked = cgutils.unpack_tuple(builder, values[1])
        status, gap = convention.call_function(builder, kernel, numba.float64, types, unpacked)
        return builder.select(status.is_error, context.get_constant(numba.float64, np.inf), gap)

    return (numba.float64(numba.int64, arguments), generate) if tuple(arguments) == _argument_types() else None


call_kernel: Any = intrinsic(_call_kernel)

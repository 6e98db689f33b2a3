"""One BLAS thread per process: actors already fill the cores, and thread counts change the last bits."""

from threadpoolctl import threadpool_limits

SINGLE_THREAD = dict.fromkeys(
    ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"), "1"
)


def single_threaded() -> threadpool_limits:
    """Takes effect at once. As a context manager, it ends with the block."""
    import scipy.linalg  # noqa: F401  # only libraries that are loaded can be limited, and SciPy has its own BLAS

    return threadpool_limits(limits=1)

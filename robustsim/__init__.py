"""Decide whether a robust portfolio strategy is really better.

The names exported here are the public interface, and are kept from release to release. Every submodule is private:
any release may move or change it. The names are imported on first use, so that the command starts at once and
`backtest` loads neither Hydra, Ray nor MLflow.
"""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)

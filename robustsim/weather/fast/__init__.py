"""The certified fast path for robust weather futures."""

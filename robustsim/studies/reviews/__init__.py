"""What each study says of its finished runs: which can be compared, the verdict, and the figures."""

"""Files in an object store, worked on through copies on this machine."""

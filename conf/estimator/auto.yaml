# ledoit_wolf if a window has no more rows than assets, and otherwise sample. The stored config records which.
name: auto

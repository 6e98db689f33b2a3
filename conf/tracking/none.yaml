# Write the output folder only.
name: none

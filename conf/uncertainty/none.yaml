# Take the estimates as true.
name: none

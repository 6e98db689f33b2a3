# For model=protection: past dates, on which `breaks` assets may take the return of any other date.
name: breaks
breaks: 1

"""One reader for tables as people really save them.

Its stages, each of which notes what it guessed and names the key that overrides it:

    files, formats, workbooks   a path to lines of cells
    shapes, locate, header      lines to raw tables, with one column of dates that runs down
    layout, bars                which columns hold the values, and whose they are
    dates, clock, numbers       text to dates and numbers
    rows, actions, table        a row per date and a column per asset

What titles mean is in `vocabulary`, and month names are in `months`.
"""

"""Files and tables in, validated and labelled data out."""

"""Limits on the files that are read and written, set well above any real use."""

MAX_ROWS = 200_000
MAX_COLUMNS = 500
MAX_CELLS = 25_000_000  # in all the sheets of a file
LEAST_ROW_CELLS = 25  # that a shorter row counts for, since a row itself takes memory
MAX_MEGABYTES = 50
MAX_UNPACKED_MEGABYTES = 200
MAX_XML_ELEMENTS = 1_000_000  # in one row or one paragraph
MAX_DEPTH = 20  # of nested lists and mappings
MAX_ALIASED_NODES = 2_000_000  # values that YAML aliases may stand for
MAX_SOLUTIONS = 1000  # in one document
FORMAT_VERSION = 1  # of variant tables and catalogues

"""Messages in English, Russian and Ukrainian, side by side.

The id `water.flow` is the entry "flow" in the `MESSAGES` of the module `water`.
"""

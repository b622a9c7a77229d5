"""Output formats, one module each. They know the items of a solution, and no method."""

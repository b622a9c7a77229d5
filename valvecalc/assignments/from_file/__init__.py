"""An assignment that a teacher wrote as a YAML file. `reader.read_assignment` is the way in."""

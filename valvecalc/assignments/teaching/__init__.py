"""How the built-in assignments are marked and drawn. A plain solution loads none of it."""

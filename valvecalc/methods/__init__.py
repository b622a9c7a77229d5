"""The five assignments, one module each, and the steps that they share."""

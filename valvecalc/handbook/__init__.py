"""The handbook calculations, one module for each command."""

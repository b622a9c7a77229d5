"""The handbook's ten circuits (§3.5) and the assignments' loops, each as one hydraulic network."""

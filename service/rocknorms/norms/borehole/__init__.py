"""A shaft's borehole log, which every method for a whole shaft reads in the same way."""

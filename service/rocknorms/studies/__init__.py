"""Work over any calculator, beyond one case."""

"""The air shock that runs into the workings (clauses 6.7 to 6.11)."""

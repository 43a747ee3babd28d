"""Notes and drawings of a sweep and of a reliability study."""

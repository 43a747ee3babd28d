"""The pieces from which each route describes itself in OpenAPI."""

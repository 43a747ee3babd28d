"""The rock and its support under their own weight and the ground shock (6.12 to 6.23)."""

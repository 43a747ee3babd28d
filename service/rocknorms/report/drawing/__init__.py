"""What drawings are made with: shapes, axes, labels that keep apart, and their file formats."""

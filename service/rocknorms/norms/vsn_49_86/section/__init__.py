"""From the ground and the cross-section to every type of support that Table 1 allows."""

"""Room, access, air and stores for the occupants (sections 4, 5 and 7)."""

"""A tunnel's section with its support: laid out once in metres, then set on paper or as DXF."""

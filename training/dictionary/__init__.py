"""Makes the dictionary's generated tables and its guess model."""

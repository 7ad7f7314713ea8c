"""Makes the bundled reference words, and synthetic words to train and test on."""

"""What every training script needs: the corpora, and the core crate through its bridge."""

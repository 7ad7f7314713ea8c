"""Fits and measures the stage that refines boundaries."""

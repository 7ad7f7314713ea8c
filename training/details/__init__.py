"""Fits the ranges of correct speakers for the allophone details, and measures how well each detail works."""

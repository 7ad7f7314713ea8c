"""Trains the phone model and fits the scoring. `python -m phone_model CORPORA WORK` does all of it."""

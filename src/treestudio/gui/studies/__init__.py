"""The panels of the corpus studies."""

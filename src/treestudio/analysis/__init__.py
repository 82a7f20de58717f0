"""Corpus studies: structure preference relations, and topic and subject marking."""

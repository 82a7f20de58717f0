"""The CCG lexicon with its statistics, and the verb frames."""

"""The rule editor: the list of rules, the text of one, and the set that they belong to."""

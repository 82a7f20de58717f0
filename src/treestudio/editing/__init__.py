"""Edits as pure functions: each takes a tree or sentence, leaves it alone, and gives a new one.

Nodes are named by their preorder position. An edit that cannot be made raises `TreeStudioError`.
No edit moves a word past another.
"""

"""TreeStudio: a tree editor and converter for Chinese treebanks."""

__version__ = "0.1.0"

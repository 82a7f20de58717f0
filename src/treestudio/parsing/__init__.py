"""Text to trees: sentence splitting, segmentation, tagging and data-oriented parsing."""

from treestudio.parsing.bundled import bundled_parser
from treestudio.parsing.engine import Evidence, Parse, Pin, Token, brackets_of, tokens_of
from treestudio.parsing.lexer import Lexer
from treestudio.parsing.model_file import load_model, save_model, write_model
from treestudio.parsing.parser import Parser
from treestudio.parsing.text import FORMS, Form, guess_form, sentences_of, split_sentences
from treestudio.parsing.treebanks import Treebank, read_treebank, to_element

__all__ = [
    "FORMS",
    "Evidence",
    "Form",
    "Lexer",
    "Parse",
    "Parser",
    "Pin",
    "Token",
    "Treebank",
    "brackets_of",
    "bundled_parser",
    "guess_form",
    "load_model",
    "read_treebank",
    "save_model",
    "sentences_of",
    "split_sentences",
    "to_element",
    "tokens_of",
    "write_model",
]

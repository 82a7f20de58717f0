"""Treebank files: one module for each format, reading and writing."""

from treestudio.formats.kinds import KINDS, SOURCE_KINDS
from treestudio.formats.records import NoSentencesError, Record, list_files, read_records, records_in

__all__ = ["KINDS", "SOURCE_KINDS", "NoSentencesError", "Record", "list_files", "read_records", "records_in"]

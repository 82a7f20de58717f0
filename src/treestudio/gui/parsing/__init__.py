"""The Parse panel: from pasted text to draft trees."""
